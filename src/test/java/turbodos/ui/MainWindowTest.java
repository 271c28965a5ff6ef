package turbodos.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MainWindowTest extends WindowRig {
    @Test
    void opensAtThePromptWithTheKeyboardOnTheConsole() {
        assertThat(stage.getTitle()).contains("TurboDOS");
        assertThat(screen()).contains("0A}");
        write("dir", 0).type(KeyCode.ENTER);
        awaitScreen("BUFFERS");
    }
}
