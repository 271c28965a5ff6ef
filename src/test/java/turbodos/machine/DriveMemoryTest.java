package turbodos.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.machine.disks.DiskLibrary;
import turbodos.machine.starter.Starter;

class DriveMemoryTest {
    @TempDir
    Path folder;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private Workstation start(Path... images) {
        Workstation workstation = new Workstation(folder.resolve("home"), new ManualTime());
        workstation.onNotice(notices::add);
        workstation.driveMemory().start(List.of(images));
        return workstation;
    }

    private Path image(String name) throws IOException {
        new DiskLibrary(folder.resolve("elsewhere")).create(folder.resolve(name), Starter.WORK.layout());
        return folder.resolve(name);
    }

    private static List<String> drives(Workstation workstation) {
        return workstation.drives().views().stream()
                .flatMap(
                        view -> view
                                .contents()
                                .map(disk -> view.letter() + ":" + disk.name() + (disk.tab() ? " protected" : ""))
                                .stream())
                .toList();
    }

    private static List<String> shelf(Workstation workstation) {
        return workstation.driveMemory().shelf().stream().map(ShelfDisk::name).toList();
    }

    @Test
    void theFirstLaunchHasTheStarterDisks() {
        try (Workstation first = start()) {
            assertThat(drives(first)).containsExactly("A:system.img", "B:tour.img", "C:programs.img", "D:work.img");
            assertThat(shelf(first)).isEmpty();
            assertThat(first.boot()).isEmpty();
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void disksTabsAndShelfAreAsTheyWere() throws IOException {
        try (Workstation first = start()) {
            first.drives().protect(1, true);
            first.drives().eject(1);
            first.drives().insert(15, image("my disk e.img"), null, true);
            first.drives().insert(2, Files.createDirectory(folder.resolve("files")), null, false);
        }
        try (Workstation second = start()) {
            assertThat(drives(second))
                    .containsExactly("A:system.img", "C:files", "D:work.img", "P:my disk e.img protected");
            assertThat(shelf(second)).containsExactlyInAnyOrder("programs.img", "tour.img");
            assertThat(second.driveMemory().tab(second.drives().starters().path(Starter.TOUR)))
                    .isTrue();
        }
    }

    @Test
    void theCommandLinesImagesDisplaceOthersAndAreNeverInTwoDrives() throws IOException {
        start().close();
        try (Workstation second = start(image("one.img"), folder.resolve("home/disks/work.img"))) {
            assertThat(drives(second)).containsExactly("A:system.img", "B:one.img", "C:work.img");
            assertThat(shelf(second)).containsExactlyInAnyOrder("tour.img", "programs.img");
        }
    }

    @Test
    void aDiskThatHasGoneIsToldAndWaitsOnTheShelf() throws IOException {
        Path image = image("stick.img");
        start(image).close();
        Files.delete(image);
        try (Workstation second = start(Files.writeString(folder.resolve("letter.txt"), "no disk"))) {
            assertThat(drives(second)).containsExactly("A:system.img", "C:programs.img", "D:work.img");
            assertThat(shelf(second)).contains("stick.img");
            assertThat(String.join("\n", notices)).contains("stick.img", "letter.txt");
        }
    }

    @Test
    void itBootsWithoutADataFolder() throws IOException {
        Files.writeString(folder.resolve("home"), "a file is in the way");
        try (Workstation workstation = start()) {
            assertThat(drives(workstation)).containsExactly("A:system.img protected");
            assertThat(workstation.boot()).isEmpty();
            assertThat(notices).isNotEmpty();
        }
    }
}
