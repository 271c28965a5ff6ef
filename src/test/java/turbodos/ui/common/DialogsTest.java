package turbodos.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import turbodos.ui.WindowRig;

class DialogsTest extends WindowRig {
    @Test
    void aChooserStartsWhereTheLastFileWasChosenEvenAfterARestart() throws Exception {
        Path collection = Files.createDirectory(folder.resolve("collection"));
        fx(() -> workbench.dialogs().remember(collection.resolve("one.img").toFile()));
        restart();
        assertThat(fx(workbench.dialogs()::startFolder)).isEqualTo(collection.toFile());
        Files.delete(collection);
        assertThat(fx(workbench.dialogs()::startFolder)).isNotEqualTo(collection.toFile());
    }
}
