package turbodos.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import turbodos.ui.WindowRig;

class ModalTest extends WindowRig {
    @Test
    void aQuestionHoldsInputBackWithoutTheModalityThatShrinksAMaximisedWindow() {
        List<String> typed = new ArrayList<>();
        interact(() -> {
            stage.getScene().addEventFilter(KeyEvent.KEY_TYPED, key -> typed.add(key.getCharacter()));
            workbench.dialogs().confirm("Really?", "", "Yes", () -> typeAtTheWindow("b"));
            typeAtTheWindow("a");
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
        Stage question =
                fx(() -> (Stage) lookup(".dialog-pane").query().getScene().getWindow());
        assertThat(question.getModality()).isEqualTo(Modality.NONE);
        assertThat(question.getOwner()).isSameAs(stage);
        pressButton("Yes");
        assertThat(fx(() -> List.copyOf(typed))).containsExactly("b");
        assertThat(fx(stage::isShowing)).isTrue();
    }

    @Test
    void aFileChooserLeavesAMaximisedWindowAloneOnLinux() {
        Stage other = fx(Stage::new);
        assertThat(Modal.chooserOwner(other, "Linux")).isSameAs(other);
        interact(() -> other.setMaximized(true));
        assertThat(Modal.chooserOwner(other, "Linux")).isNull();
        assertThat(Modal.chooserOwner(other, "Windows 11")).isSameAs(other);
    }

    private void typeAtTheWindow(String character) {
        stage.getScene()
                .getRoot()
                .fireEvent(
                        new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
    }
}
