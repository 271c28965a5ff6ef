package turbodos.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ManualOrderTest {
    @Test
    void pagesForUsersComeBeforeThoseForDevelopers() throws Exception {
        assertThat(ManualPage.all())
                .extracting(ManualPage::file)
                .startsWith("window.md", "drive-bay.md", "disks.md")
                .containsSubsequence("debugger.md", "install.md", "architecture.md");
    }
}
