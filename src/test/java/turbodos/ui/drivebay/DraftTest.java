package turbodos.ui.drivebay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import turbodos.text.TextFile;

class DraftTest extends BayRig {
    private List<Path> drafts() throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(home().resolve("drafts")))) {
            return files.filter(file -> file.toString().endsWith(".draft")).toList();
        }
    }

    private void typeWithoutSaving() throws IOException {
        workstation.files().write(3, id("NOTE.TXT"), TextFile.encode("one\n"));
        browse('D');
        select("NOTE.TXT");
        key("#files", KeyCode.V);
        CodeArea area = named("Text of 0D:NOTE.TXT");
        interact(() -> area.appendText("two"));
        await(() -> drafts().size() == 1);
    }

    @Test
    void unsavedTextIsBackAtTheNextStartAndItsDraftGoesWhenItIsSaved() throws Exception {
        typeWithoutSaving();
        restart();
        awaitWindow("0D:NOTE.TXT (not saved)");
        pressButton("Save");
        await(() -> drafts().isEmpty());
        assertThat(inImage(work())).containsEntry("0:NOTE.TXT", "one\r\ntwo");
    }

    @Test
    void discardedTextStaysDiscarded() throws Exception {
        typeWithoutSaving();
        Stage editor = awaitWindow("NOTE.TXT");
        interact(() -> editor.fireEvent(new WindowEvent(editor, WindowEvent.WINDOW_CLOSE_REQUEST)));
        pressButton("Discard changes");
        await(() -> drafts().isEmpty());
        assertThat(fx(editor::isShowing)).isFalse();
    }

    @Test
    void aDraftWaitsForItsDiskAndAsksBeforeReplacingANewerFile() throws Exception {
        typeWithoutSaving();
        workstation.files().write(3, id("NOTE.TXT"), TextFile.encode("newer\n"));
        workstation.drives().insert(3, image("stranger.img", Map.of()), null, false);
        restart();
        awaitNotice("Put the disk in a drive and open the file");
        workstation.drives().insert(3, work(), null, false);
        browse('D');
        select("NOTE.TXT");
        key("#files", KeyCode.V);
        awaitWindow("(not saved)");
        pressButton("Save");
        awaitWords("It has changed on the disk");
        assertThat(inImage(work())).containsEntry("0:NOTE.TXT", "newer\r\n");
    }

    @Test
    void aDraftFromANewerReleaseIsLeftAlone() throws Exception {
        Path draft = Files.writeString(
                Files.createDirectories(home().resolve("drafts")).resolve("a.draft"), "version=2");
        restart();
        awaitNotice("newer release");
        assertThat(draft).hasContent("version=2");
    }
}
