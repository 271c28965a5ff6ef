package turbodos.ui.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.Preferences;

class KeyboardTest {
    private final ConsoleOptions options =
            new ConsoleOptions(new Preferences(key -> Optional.empty(), (key, value) -> {}));
    private final Keyboard keyboard = new Keyboard(new Terminal(TerminalType.VT100), options);

    private Keyboard.Stroke press(KeyCode code, String held) {
        return keyboard.pressed(new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                "",
                code,
                held.contains("shift"),
                held.contains("ctrl"),
                held.contains("alt"),
                false));
    }

    private static String type(String character, String held) {
        return Keyboard.typed(new KeyEvent(
                KeyEvent.KEY_TYPED,
                character,
                "",
                KeyCode.UNDEFINED,
                false,
                held.contains("ctrl"),
                held.contains("alt"),
                false));
    }

    @Test
    void allThirtyTwoControlCharactersCanBeTyped() {
        assertThat(Arrays.stream(KeyCode.values())
                        .flatMapToInt(code -> press(code, "ctrl").bytes().chars())
                        .filter(c -> c < ' ')
                        .distinct()
                        .count())
                .isEqualTo(32);
        assertThat(press(KeyCode.K, "ctrl").bytes()).isEqualTo("\013");
        assertThat(press(KeyCode.MINUS, "ctrl shift").bytes()).isEqualTo("\037");
    }

    @Test
    void altGrTypesItsCharacterAndNoControlKey() {
        assertThat(press(KeyCode.Q, "ctrl alt").bytes()).isEmpty();
        assertThat(type("@", "ctrl alt") + type("\\", "") + type("{", "alt")).isEqualTo("@\\{");
        assertThat(type("c", "ctrl") + type("\r", "")).isEmpty();
    }

    @Test
    void theSwitchesChangeArrowsAndBackspace() {
        assertThat(press(KeyCode.LEFT, "")).isEqualTo(new Keyboard.Stroke("\033[D", true));
        assertThat(press(KeyCode.BACK_SPACE, "").bytes()).isEqualTo("\b");
        options.diamond.set(true);
        options.backspaceIsDelete.set(true);
        assertThat(press(KeyCode.LEFT, "")).isEqualTo(new Keyboard.Stroke("\023", true));
        assertThat(press(KeyCode.END, "").bytes()).isEqualTo("\021\004");
        assertThat(press(KeyCode.BACK_SPACE, "").bytes()).isEqualTo("\177");
    }

    @Test
    void pastedTextBecomesWhatATerminalCouldType() {
        assertThat(Keyboard.ascii("“café”…\r\nb\u00a0c\n€")).isEqualTo("\"cafe\"...\rb c\r?");
    }
}
