package turbodos.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.machine.Rig;
import turbodos.machine.starter.Starter;

class TourTest extends CommandBench {
    private static final String PAUSE = "Q to leave the tour.";

    private Rig.Running console;
    private List<String> tourFiles;

    @BeforeEach
    void startTour() {
        rig.insert('B', Starter.TOUR.inMemory());
        rig.insert('D', Starter.WORK.inMemory());
        tourFiles = rig.names('B');
        console = rig.start(null);
        console.enter("do tour");
    }

    private String next() {
        return console.type(" ").idle().screen();
    }

    @Test
    void showsEachStepOnAScreenOfItsOwnAndLeavesAllAsItWas() {
        assertThat(console.screen()).contains("A TOUR OF TURBODOS", PAUSE);
        assertThat(next())
                .contains(
                        "1. THE SPOOLER", "gone to the spooler", "     2     3     5     7    11", "491   499", PAUSE);
        rig.workstation.printing().drain();
        assertThat(rig.printed('A'))
                .startsWith("SQUARES AND CUBES")
                .contains("  30     900   27000   " + "*".repeat(46) + "\r\n")
                .endsWith("\f");
        assertThat(next()).contains("2. THE BUFFERS", "2 buffers of 1024", "Pass 4 " + ".".repeat(20), PAUSE);
        assertThat(next()).contains("Now the same file", "32 buffers of 1024", "Pass 4 " + ".".repeat(20), PAUSE);
        assertThat(next()).contains("3. CHANGING A DISK", "Change the disk in D");
        rig.blank('D', "ibm-3740");
        assertThat(console.enter("")).contains("241K free", PAUSE);
        assertThat(next()).contains("4. A FIFO", "\nFIRST IN", "\nFIRST OUT", PAUSE);
        assertThat(next()).contains("THAT WAS THE TOUR");
        assertThat(console.console()).endsWith("0A}");
        assertThat(rig.names('B')).isEqualTo(tourFiles);
        assertThat(console.enter("BUFFERS\\ZASM B:PRIMES D:")).contains("16 buffers", "no errors");
    }

    @Test
    void goesOnWhenTheDriveIsLeftEmpty() throws IOException {
        IntStream.range(0, 4).forEach(step -> next());
        rig.workstation.drives().eject(3);
        assertThat(console.enter("")).contains("That drive is empty.", PAUSE);
    }

    @Test
    void qLeavesItAtThePromptWithTheBuffersRestored() {
        next();
        next();
        assertThat(console.type("q").idle().console()).endsWith("0A}");
        assertThat(console.enter("BUFFERS")).contains("16 buffers");
    }

    @Test
    void isFoundInAnyDriveAndMissedInWords() {
        rig.blank('B', "ibm-3740");
        assertThat(fails("DO TOUR")).contains("The Tour disk is in no drive");
        rig.insert('K', Starter.TOUR.inMemory());
        assertThat(rig.run("DO TOUR").console()).contains("0K}TYPE PAGE1.TXT");
    }
}
