package turbodos.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.kernel.print.PrintFile;
import turbodos.kernel.volume.folder.Trash;
import turbodos.machine.disks.DiskLibrary;
import turbodos.machine.starter.Starter;
import turbodos.machine.starter.StarterDisks;

/** The same for the data folder. The tray's sample is opened in its own test. */
class FrozenHomeTest {
    @TempDir
    Path home;

    private final List<String> notices = new ArrayList<>();

    @Test
    void settingsAreRead() throws IOException {
        SettingsStore settings = new SettingsStore(Frozen.copy("settings.properties", home), notices::add);
        assertThat(settings.get("screen.phosphor", "")).isEqualTo("AMBER");
        assertThat(settings.get("drive.B", "")).isEqualTo("/disks/\u00e9 t/\u00fc 1.img");
        assertThat(notices).isEmpty();
    }

    @Test
    void newerSettingsAreNeitherUsedNorReplaced() throws IOException {
        Path file = Frozen.fromTheFuture(Frozen.copy("settings.properties", home), "format.version=");
        byte[] before = Files.readAllBytes(file);
        SettingsStore settings = new SettingsStore(file, notices::add);
        assertThat(settings.get("screen.phosphor", "none")).isEqualTo("none");
        settings.put("screen.phosphor", "GREEN");
        settings.save();
        assertThat(notices).singleElement().asString().contains("newer release");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aQueueIsFoundAndRead() throws IOException {
        assertThat(new QueueFiles(Frozen.copy("queues", home), notices::add).load(Frozen.IMAGE))
                .singleElement()
                .extracting(file -> file.id().toString(), PrintFile::queue, PrintFile::deleteAfter)
                .containsExactly("3:LETTER.TXT", 0, false);
    }

    @Test
    void aNewerQueueIsLeftAlone() throws IOException {
        Path file = Frozen.fromTheFuture(Frozen.copy("queues", home), "turbodos-queue ");
        QueueFiles queues = new QueueFiles(file.getParent(), notices::add);
        assertThat(queues.load(Frozen.IMAGE)).isEmpty();
        queues.save(Frozen.IMAGE, List.of());
        assertThat(notices).singleElement().asString().contains("newer release");
        assertThat(file).content().startsWith("turbodos-queue 99");
    }

    @Test
    void theTrashIsListed() throws IOException {
        assertThat(new Trash(Frozen.copy("trash", home), Trash.ROOM, Clock.systemUTC()).list())
                .singleElement()
                .extracting(Trash.Kept::name, Trash.Kept::time)
                .containsExactly("letter.txt", Instant.parse("2026-12-21T16:00:00Z"));
    }

    @Test
    void anUpgradeRenewsOurFilesOnAStarterDiskAndKeepsTheUsers() throws IOException {
        Path disks = Frozen.copy("disks", home);
        Files.write(disks.resolve("system.img"), Frozen.systemDisk());
        Path image = new StarterDisks(disks, new DiskLibrary(home)).prepare(Starter.SYSTEM);
        try (Rig rig = new Rig(home)) {
            rig.workstation.drives().insert(1, image, null, false);
            assertThat(rig.text("B:READ.ME")).isEqualTo(rig.text("A:READ.ME"));
            assertThat(rig.text("3B:LETTER.TXT")).contains("Dear reader");
            assertThat(rig.bytes("B:OSMASTER.SYS")).isNotEqualTo(rig.bytes("A:OSMASTER.SYS"));
        }
    }

    @Test
    void aStarterDiskOfANewerReleaseIsNotDowngraded() throws IOException {
        Path list = Frozen.fromTheFuture(Frozen.copy("disks", home), "turbodos-starter ");
        Path image = Files.write(list.resolveSibling("system.img"), Frozen.systemDisk());
        StarterDisks starters = new StarterDisks(list.getParent(), new DiskLibrary(home));
        starters.prepare(Starter.SYSTEM);
        assertThatThrownBy(() -> starters.restore(Starter.SYSTEM)).hasMessageContaining("newer release");
        assertThat(image).hasBinaryContent(Frozen.systemDisk());
        assertThat(list).content().startsWith("turbodos-starter 99");
    }
}
