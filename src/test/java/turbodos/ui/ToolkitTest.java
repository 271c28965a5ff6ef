package turbodos.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ToolkitTest {
    @Test
    void eachFailureToStartHasItsRemedy() {
        assertThat(Toolkit.diagnose(new UnsupportedOperationException("Unable to open DISPLAY"), ""))
                .contains("cannot be opened");
        assertThat(Toolkit.diagnose(
                        new RuntimeException(new UnsatisfiedLinkError("no glassgtk3 in java.library.path")), ""))
                .contains("libgtk-3-0");
        assertThat(Toolkit.diagnose(new RuntimeException("No toolkit found"), "no suitable pipeline found"))
                .contains("mvn package");
    }
}
