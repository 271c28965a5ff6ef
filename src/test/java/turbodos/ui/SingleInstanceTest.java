package turbodos.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleInstanceTest {
    @TempDir
    Path folder;

    @Test
    void aSecondLaunchHandsOverItsImages() throws IOException {
        Path home = folder.resolve("a long name with spaces ".repeat(8).strip());
        List<List<Path>> got = new CopyOnWriteArrayList<>();
        List<Path> images = List.of(folder.resolve("my disk.img"), folder.resolve("b.imd"));
        try (SingleInstance first = new SingleInstance(home);
                SingleInstance second = new SingleInstance(home)) {
            assertThat(first.claimOrHandOver(List.of())).isTrue();
            first.serve(got::add);
            assertThat(second.claimOrHandOver(images)).isFalse();
            assertThat(got).containsExactly(images);
        }
        try (SingleInstance later = new SingleInstance(home)) {
            assertThat(later.claimOrHandOver(images)).isTrue();
        }
    }

    @Test
    void aFolderThatCannotBeMadeDoesNotKeepTheWindowShut() throws IOException {
        try (SingleInstance instance =
                new SingleInstance(Files.createFile(folder.resolve("file")).resolve("home"))) {
            assertThat(instance.claimOrHandOver(List.of())).isTrue();
        }
    }
}
