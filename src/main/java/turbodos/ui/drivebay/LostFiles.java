package turbodos.ui.drivebay;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.layout.VBox;
import turbodos.kernel.volume.folder.Trash;
import turbodos.machine.disks.DiskLibrary;
import turbodos.ui.common.Widgets;

/** Gives back the host files that programs deleted or overwrote in a folder. */
final class LostFiles {
    private static final int WIDTH = 460;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    private final Bay bay;

    LostFiles(Bay bay) {
        this.bay = bay;
    }

    /** Offers them for a folder; without one, the user is asked where they go. */
    void offer(Optional<Path> folder) {
        DiskLibrary library = bay.drives.library();
        bay.tasks.call("Could not list the deleted files", () -> library.trash().list(), kept -> {
            if (kept.isEmpty()) {
                bay.notices.info(
                        "Nothing to get back",
                        "A host file that a program deletes or overwrites would be listed here.");
                return;
            }
            ListView<String> list = Widgets.styled(new ListView<>(), "mono");
            kept.forEach(file ->
                    list.getItems().add(TIME.format(file.time().atZone(ZoneId.systemDefault())) + "  " + file.name()));
            list.setAccessibleText("Deleted and overwritten host files");
            list.setPrefSize(WIDTH, 240);
            list.setMinHeight(240);
            list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
            list.getSelectionModel().selectFirst();
            Label where = Bay.paragraph(
                    "These copies, from every folder, are in " + library.trashFolder() + ". Those you select go to "
                            + folder.map(Path::toString).orElse("a folder that you choose")
                            + ", and replace nothing there.",
                    WIDTH);
            bay.dialogs.form("Get back deleted host files", new VBox(8, where, list), "Get back", () -> {
                List<Trash.Kept> chosen = list.getSelectionModel().getSelectedIndices().stream()
                        .map(kept::get)
                        .toList();
                folder.ifPresentOrElse(
                        place -> getBack(chosen, place),
                        () -> bay.dialogs.openFolder("Where the files go", place -> getBack(chosen, place)));
            });
        });
    }

    private void getBack(List<Trash.Kept> chosen, Path folder) {
        bay.tasks.start(
                "Getting files back",
                progress -> {
                    List<String> names = new ArrayList<>();
                    for (Trash.Kept file : chosen) {
                        Path target = folder.resolve(file.name());
                        for (int n = 1; Files.exists(target, LinkOption.NOFOLLOW_LINKS); n++) {
                            target = folder.resolve("old" + n + "-" + file.name());
                        }
                        names.add(Bay.name(Files.copy(file.copy(), target, StandardCopyOption.COPY_ATTRIBUTES)));
                        progress.accept((double) names.size() / chosen.size());
                    }
                    return names;
                },
                names -> bay.notices.info(
                        Widgets.count(names.size(), "file") + " back in " + Bay.name(folder),
                        String.join(", ", names)));
    }
}
