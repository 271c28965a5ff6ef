package turbodos.machine.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.text.TextFile;

class StarterUpgradeTest {
    @TempDir
    Path home;

    private static FileId id(String name) {
        return new FileId(0, FileName.of(name));
    }

    private static void put(LoneVolume volume, String... namesAndTexts) {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            assertThat(volume.write(id(namesAndTexts[i]), 0, TextFile.encode(namesAndTexts[i + 1])))
                    .isTrue();
        }
    }

    private StarterDisks release(String... namesAndTexts) throws IOException {
        Disk disk = Disk.blank("work.img", Starter.WORK.layout());
        try (LoneVolume volume = new LoneVolume(disk)) {
            put(volume, namesAndTexts);
            volume.volume().flush();
            byte[] image = disk.bytes();
            return new StarterDisks(home.resolve("disks"), new DiskLibrary(home), starter -> image);
        }
    }

    private LoneVolume copy() throws IOException {
        return new LoneVolume(new DiskLibrary(home).open(home.resolve("disks/work.img"), null, false));
    }

    private Map<String, String> files() throws IOException {
        try (LoneVolume copy = copy()) {
            return copy.volume().list().stream()
                    .collect(Collectors.toMap(
                            file -> file.name().toString(), file -> TextFile.text(copy.read(file.id()))));
        }
    }

    @Test
    void anUpgradeBringsWhatIsNewAndSparesWhatIsTheUsers() throws IOException {
        release("SAME", "1", "EDITED", "1", "DELETED", "1").prepare(Starter.WORK);
        try (LoneVolume copy = copy()) {
            put(copy, "EDITED", "mine", "CLASH", "mine");
            copy.volume().delete(id("DELETED"));
        }
        StarterDisks next = release("SAME", "2", "EDITED", "2", "DELETED", "2", "NEW", "2", "CLASH", "2");
        next.prepare(Starter.WORK);
        assertThat(files()).isEqualTo(Map.of("SAME", "2", "EDITED", "mine", "NEW", "2", "CLASH", "mine"));
        assertThat(next.restore(Starter.WORK)).isEqualTo(1);
        assertThat(files())
                .isEqualTo(Map.of("SAME", "2", "EDITED", "mine", "NEW", "2", "CLASH", "mine", "DELETED", "2"));
    }

    @Test
    void whatFoundNoRoomComesAtALaterStart() throws IOException {
        release("OLD", "1").prepare(Starter.WORK);
        try (LoneVolume copy = copy()) {
            assertThat(copy.write(
                            id("BIG"), 0, new byte[(int) copy.volume().info().freeBytes()]))
                    .isTrue();
        }
        StarterDisks next = release("OLD", "2", "NEW", "2");
        next.prepare(Starter.WORK);
        assertThat(files()).containsEntry("OLD", "1").doesNotContainKey("NEW");
        assertThatThrownBy(() -> next.restore(Starter.WORK)).hasMessageContaining("no room for 2");
        try (LoneVolume copy = copy()) {
            copy.volume().delete(id("BIG"));
        }
        next.prepare(Starter.WORK);
        assertThat(files()).isEqualTo(Map.of("OLD", "2", "NEW", "2"));
    }

    @Test
    void aNewerReleasesCopyIsLeftAlone() throws IOException {
        release("OLD", "1").prepare(Starter.WORK);
        Files.writeString(home.resolve("disks/work.files"), "turbodos-starter 2\n");
        StarterDisks older = release("NEW", "2");
        older.prepare(Starter.WORK);
        assertThatThrownBy(() -> older.restore(Starter.WORK)).hasMessageContaining("newer release");
        assertThat(files()).containsOnlyKeys("OLD");
    }
}
