package turbodos.ui.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import turbodos.machine.Seat;
import turbodos.ui.WindowRig;

class TerminalsTest extends WindowRig {
    @Test
    void aTabIsASlaveOfItsOwnUntilItIsClosed() {
        Seat first = workbench.seat();
        menu("Terminals", "Add terminal");
        awaitScreen("Slave 2");
        awaitPrompt();
        await(() -> stage.getScene().getFocusOwner() instanceof CrtView);
        write("user 7", 0).type(KeyCode.ENTER);
        awaitScreen("7A}");
        assertThat(first.terminal().snapshot().text()).doesNotContain("7A}");
        push(KeyCode.CONTROL, KeyCode.TAB);
        await(() -> workbench.seat().equals(first));
        menu("Terminals", "Next terminal");
        awaitPrompt();
        menu("Terminals", "Who is logged on");
        awaitWords("user 7");
        menu("Terminals", "Close this terminal");
        await(() -> workstation.slaves().size() == 1);
        assertThat(workbench.seat()).isEqualTo(first);
    }

    @Test
    void closingABusyTerminalsWindowAsksFirst() throws IOException {
        install("SPIN", "spin: jr spin\n");
        menu("Terminals", "Add terminal in its own window");
        Stage own = awaitWindow("Terminal 2");
        interact(own::requestFocus);
        awaitScreen("Slave 2");
        start("SPIN");
        await(() -> workbench.seat().pasting() == 0);
        interact(() -> own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST)));
        awaitWords("Close Terminal 2?");
        assertThat(workstation.slaves()).hasSize(2);
        pressButton("Close terminal");
        await(() -> workstation.slaves().size() == 1 && !own.isShowing());
    }
}
