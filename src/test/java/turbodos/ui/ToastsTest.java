package turbodos.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class ToastsTest extends WindowRig {
    @Test
    void aNoticeOpensNoWindowAndLeavesTheStatusBarInSight() {
        workbench.notices().problem("Trouble", "Something is wrong.");
        await(() -> lookup(".toasts .problem")
                .tryQuery()
                .filter(card -> card.getLayoutBounds().getHeight() > 0)
                .isPresent());
        javafx.scene.Node card = fx(() -> lookup(".toasts .problem").query());
        assertThat(fx(() -> List.copyOf(Window.getWindows()))).containsExactly(stage);
        assertThat(fx(() -> card.localToScene(card.getLayoutBounds()).getMaxY()))
                .isLessThan(fx(
                        () -> lookup(".status-bar").query().localToScene(0, 0).getY()));
    }

    @Test
    void routineNoticesDoNotPushAProblemOut() {
        workbench.notices().problem("Trouble", "Something is wrong.");
        for (int number = 0; number < 6; number++) {
            workbench.notices().info("Routine", "Number " + number);
        }
        assertThat(fx(() -> lookup(".toasts .notice-title").<Label>queryAll().stream()
                        .map(Label::getText)
                        .toList()))
                .containsExactlyInAnyOrder("Trouble", "Routine", "Routine");
    }
}
