package turbodos.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import turbodos.machine.Rig;

class ChatTest extends ProgramsBench {
    @Test
    void linesReachEveryOtherTerminalAndLeaveHalfTypedOnesWhole() {
        List<String> before = rig.names('A');
        Rig.Running ann = rig.start("C:CHAT ANN").shows("Others here: 0");
        Rig.Running bob = rig.start("C:\\CHAT BOB").shows("Others here: 1");
        Rig.Running third = rig.start("C:CHAT").shows("Others here: 2");
        ann.shows("BOB has joined.").shows("TERMINAL 03 has joined.");
        bob.type("half").shows("> half");
        ann.type("Hellp\bo, all\n").shows("ANN: Hello, all");
        third.shows("ANN: Hello, all");
        bob.shows("ANN: Hello, all\n> half").type(" done\n");
        ann.shows("BOB: half done");
        assertThat(bob.type("\003").end().ok()).isTrue();
        ann.shows("BOB has left.").type("\003").end();
        third.shows("ANN has left.").slave().keyboard().attention();
        third.type("\003").end();
        assertThat(rig.names('A')).isEqualTo(before);
    }

    @Test
    void aProtectedSystemDiskIsExplained() throws IOException {
        rig.workstation.drives().protect(0, true);
        assertThat(fails("C:CHAT")).contains("cannot make its FIFO");
    }
}
