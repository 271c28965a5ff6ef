package turbodos.programs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import turbodos.machine.Rig;

class RecordLockProgramsTest extends ProgramsBench {
    /** Locks record 1 and keeps it until a key comes; then writes back what it read. */
    private static final String HOLDER = """
        call5 macro function,argument
          ld de,argument
          ld c,function
          call 5
          endm
          call5 15,file
          call5 15,locks
          call5 33,file
          call5 1,0
          call5 34,file
          ret
        file: db 0,'DATABASEDAT'
          ds 21
          db 1,0,0
        locks: db 0,'$       LOK'
          ds 24
        """;

    @Test
    void initialMakesASharedGlobalFileOfZeros() {
        assertThat(ok("B:\\C:INITIAL\\C:CHECKSUM", "12")).contains("Records: 12", "Checksum: 0");
        assertThat(attributes('B', "DATABASE.DAT")).contains("S", "G");
        assertThat(new String(rig.bytes("B:DATABASE.DAT"), US_ASCII))
                .isEqualTo("%-128s".formatted(" 12") + "%-128s".formatted(" 0").repeat(12));
    }

    @Test
    void eightSlavesLoseNoUpdate() {
        ok("B:\\C:INITIAL 5");
        List<Rig.Running> slaves = IntStream.range(0, 8)
                .mapToObj(n -> rig.start("B:\\C:UPDATE 1000"))
                .toList();
        slaves.forEach(slave -> assertThat(slave.end().console()).contains("Updates made: 1000"));
        assertThat(ok("B:\\C:CHECKSUM")).contains("Checksum: 8000\n");
    }

    @Test
    void updateWaitsForALockedRecord() {
        Rig.Running holder = holdTheOnlyRecord();
        Rig.Running update = rig.start("B:\\C:UPDATE 7 ;S").waitsFor("record 1");
        holder.type(" ").end();
        update.end();
        assertThat(ok("B:\\C:CHECKSUM")).contains("Checksum: 7\n");
    }

    @Test
    void withoutLocksItsUpdatesAreLost() {
        Rig.Running holder = holdTheOnlyRecord();
        assertThat(ok("B:\\C:UPDATE 7 ;N\\C:CHECKSUM")).contains("Checksum: 7\n");
        holder.type(" ").end();
        assertThat(ok("B:\\C:CHECKSUM")).contains("Checksum: 0\n");
    }

    @Test
    void countsPastSixteenBits() {
        rig.put("B:DATABASE.DAT", "%-128s%-128s".formatted(" 1", " 131070"));
        assertThat(ok("B:\\C:UPDATE 3\\C:CHECKSUM")).contains("Checksum: 131073\n");
    }

    @Test
    void badInputIsExplained() {
        assertThat(fails("B:\\C:UPDATE 5")).contains("INITIAL makes one");
        for (String bad : List.of("0", "30001", "70000", "X", "5X", "12345678901")) {
            assertThat(fails("B:\\C:INITIAL " + bad)).contains("from 1 to 30000");
        }
        assertThat(fails("B:\\C:INITIAL 30000")).contains("disk full");
        assertThat(fails("B:\\C:CHECKSUM")).contains("damaged");
    }

    private Rig.Running holdTheOnlyRecord() {
        ok("B:\\C:INITIAL 1");
        rig.assemble("B:HOLDER.COM", HOLDER);
        return rig.start("B:\\HOLDER").idle();
    }
}
