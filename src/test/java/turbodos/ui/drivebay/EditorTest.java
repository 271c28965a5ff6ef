package turbodos.ui.drivebay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import turbodos.text.TextFile;

class EditorTest extends BayRig {
    private CodeArea edit(String name, String bytes) throws IOException {
        workstation.files().write(3, id(name), bytes.getBytes(ISO_8859_1));
        browse('D');
        select(name);
        key("#files", KeyCode.V);
        return (CodeArea) node(".editor .code-area");
    }

    private void replace(CodeArea area, String old, String now) {
        interact(() -> {
            int at = area.getText().indexOf(old);
            area.replaceText(at, at + old.length(), now);
        });
    }

    @Test
    void oneKeySavesAssemblesAndRunsAndAnErrorShowsItsLine() throws Exception {
        CodeArea area = edit("HI.Z80", " org 100h\n ld de,say\n ld c,9\n jp nowhere\nsay: db 'Old words$'\n");
        key(".editor .code-area", KeyCode.F5);
        awaitWords("1 error");
        assertThat(fx(area::getSelectedText)).isEqualTo(" jp nowhere");
        replace(area, "nowhere", "5");
        replace(area, "Old", "New");
        key(".editor .code-area", KeyCode.F5);
        awaitScreen("New words");
        awaitPrompt();
        workstation.drives().flush(3);
        assertThat(inImage(work()))
                .containsKeys("0:HI.COM", "0:HI.SYM")
                .containsEntry("0:HI.Z80", " org 100h\r\n ld de,say\r\n ld c,9\r\n jp 5\r\nsay: db 'New words$'\r\n");
        assertThat(fx(() -> area.getStyleOfChar(area.getText().indexOf("jp 5") + 3)))
                .containsExactly("code-number");
    }

    @Test
    void anErrorInAnIncludedFileOpensThat() throws Exception {
        workstation.files().write(3, id("PART.INC"), TextFile.encode(" nop\n ld q,1\n"));
        edit("MAIN.Z80", " org 100h\n include part.inc\n");
        key(".editor .code-area", KeyCode.F5);
        CodeArea included = named("Text of 0D:PART.INC");
        await(() -> included.getSelectedText().equals(" ld q,1"));
    }

    @Test
    void savingFollowsTheDiskAndNotTheDrive() throws Exception {
        CodeArea area = edit("NOTE.TXT", "one\r\n");
        replace(area, "one", "two");
        workstation.drives().insert(3, image("stranger.img", Map.of()), null, false);
        pressButton("Save");
        awaitWords("is in no drive");
        workstation.drives().insert(7, work(), null, false);
        pressButton("Save");
        awaitWords("Saved, with");
        assertThat(inImage(work())).isEqualTo(Map.of("0:NOTE.TXT", "two\r\n"));
        assertThat(workstation.files().list(3)).isEmpty();
    }

    @Test
    void aChangeOnTheDiskIsNotOverwrittenUnasked() throws Exception {
        CodeArea area = edit("NOTE.TXT", "one");
        replace(area, "one", "mine");
        workstation.files().write(3, id("NOTE.TXT"), TextFile.encode("theirs"));
        pressButton("Save");
        awaitWords("It has changed on the disk");
        assertThat(TextFile.text(workstation.files().read(3, id("NOTE.TXT")))).isEqualTo("theirs");
        pressButton("Overwrite");
        awaitWords("Saved, with");
        assertThat(inImage(work())).containsEntry("0:NOTE.TXT", "mine");
    }

    @Test
    void aWordStarDocumentIsOnlyShownUntilTheUserSaysOtherwise() throws Exception {
        CodeArea area = edit("LETTER", "Dea\u00f2 si\u00f2\r\n");
        assertThat(area.getText()).isEqualTo("Dear sir\n");
        assertThat(fx(area::isEditable)).isFalse();
        pressButton("Edit as plain text");
        replace(area, "sir", "madam");
        Window window = fx(() -> area.getScene().getWindow());
        interact(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        pressButton("Discard changes");
        await(() -> !window.isShowing());
        assertThat(workstation.files().read(3, id("LETTER"))).startsWith("Dea\u00f2 si\u00f2".getBytes(ISO_8859_1));
    }
}
