package turbodos.commands.fifo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;

class FifoCommandsTest extends CommandBench {
    @ParameterizedTest
    @ValueSource(strings = {"RAM", "disk"})
    void carriesMessagesInOrderUpToItsMaximum(String kind) {
        assertThat(ok("FIFO B:F", kind, "2")).contains("0B:F is a " + kind + " FIFO holding 0 of 2 records");
        assertThat(fails("SEND B:F one; and, more\\SEND B:F two\\SEND B:F three\\FIFO B:F"))
                .contains("It is full", "holding 2 of 2");
        assertThat(lines("RECEIVE B:F")).containsExactly("ONE; AND, MORE");
        assertThat(lines("RECEIVE B:F")).containsExactly("TWO");
        assertThat(fails("RECEIVE B:F")).contains("It is empty");
    }

    @Test
    void aSharedFifoWaitsForAnotherUser() {
        ok("FIFO B:F\\SET B:F ;+SG", "R", "1");
        Rig.Running receiver = rig.start("USER 4\\RECEIVE B:F").waitsFor("FIFO");
        ok("USER 5\\SEND B:F HELLO");
        assertThat(receiver.end().console()).endsWith("HELLO\n");
    }

    @Test
    void refusesBadSizesOrdinaryFilesAndDamagedHeaders() {
        assertThat(fails("FIFO B:F", "R", "128")).contains("from 1 to 127");
        assertThat(fails("FIFO B:F", "D", "65536")).contains("from 1 to 65535");
        assertThat(rig.names('B')).isEmpty();
        rig.put("B:X", "text");
        for (String command : List.of("FIFO B:X", "SEND B:X HI", "RECEIVE B:X")) {
            assertThat(fails(command)).contains("ordinary file");
        }
        ok("SET B:X ;+F");
        for (String command : List.of("FIFO B:X", "SEND B:X HI", "RECEIVE B:X")) {
            assertThat(fails(command)).contains("damaged");
        }
        assertThat(rig.text("B:X")).isEqualTo("text");
    }

    @Test
    void aHeaderWhosePositionsDisagreeWithItsCountIsShownAsDamaged() {
        rig.put("B:F", Arrays.copyOf(new byte[] {-1, 0, 4, 0, 1, 0, 0, 0, 3, 0}, 128));
        assertThat(fails("SET B:F ;+F\\FIFO B:F")).contains("is damaged");
    }
}
