package turbodos.programs;

import org.junit.jupiter.api.BeforeEach;
import turbodos.commands.CommandBench;
import turbodos.machine.starter.Starter;

/** The ground for tests of the Programs disk, which is in C:. */
abstract class ProgramsBench extends CommandBench {
    @BeforeEach
    void insertPrograms() {
        rig.insert('C', Starter.PROGRAMS.inMemory());
    }
}
