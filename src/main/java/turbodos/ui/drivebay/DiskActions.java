package turbodos.ui.drivebay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import turbodos.machine.DriveChanger;
import turbodos.machine.DriveView;
import turbodos.machine.ShelfDisk;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Layout;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Widgets;

/** What can be done with a whole disk, besides moving it. */
final class DiskActions {
    private final Bay bay;
    private final Swaps swaps;
    private final DiskLibrary library;

    DiskActions(Bay bay, Swaps swaps) {
        this.bay = bay;
        this.swaps = swaps;
        library = bay.drives.library();
    }

    void protect(int drive, boolean on) {
        bay.tasks.call(
                "Could not move the write-protect tab",
                () -> {
                    bay.drives.protect(drive, on);
                    return bay.look();
                },
                bay.state::set);
    }

    void keepFor(int drive, int slave) {
        bay.tasks.call(
                "Drive " + Bay.name(drive) + " stays as it is",
                () -> {
                    // Whoever is at work on it would lose it under their hands.
                    try (DriveChanger.Hold unused = bay.drives.changer().hold(List.of(drive), slave, true)) {
                        List<String> others = slave == Bay.NONE
                                ? List.of()
                                : bay.drives.changer().others(drive, slave);
                        if (!others.isEmpty()) {
                            throw new IOException("It is in use by " + String.join(" and ", others)
                                    + ". Try again when they have finished.");
                        }
                        bay.drives.localTo(drive, slave);
                    }
                    return bay.look();
                },
                bay.state::set);
    }

    void askForBlank(int drive) {
        bay.tasks.call("Could not list the formats", library::layouts, layouts -> {
            NewDiskForm form = new NewDiskForm(bay, layouts);
            bay.dialogs.form("New blank disk in " + Bay.name(drive), form, "Make the disk", () -> {
                String file = form.file();
                Layout layout = form.chosen();
                bay.tasks.start(
                        "Making the disk",
                        progress -> {
                            Path path = form.folder().resolve(file).toAbsolutePath();
                            Files.createDirectories(form.folder());
                            library.create(path, layout);
                            return path;
                        },
                        path -> swaps.insert(drive, path, () -> {}));
            });
        });
    }

    void confirmFormat(int drive, Path image, Layout layout) {
        swaps.insertAs(
                drive,
                image,
                layout,
                bay.view(drive).contents().map(DriveView.Contents::tab).orElse(false));
    }

    void askForWritableCopy(int drive, Path image) {
        bay.dialogs.saveFile(
                "Save a writable copy",
                Bay.name(image).replaceFirst("(\\.\\w{1,4}){1,2}$", "") + "-copy.img",
                target -> writableCopy(drive, image, target));
    }

    void writableCopy(int drive, Path image, Path target) {
        bay.tasks.start(
                "Copying " + Bay.name(image),
                progress -> {
                    library.writableCopy(image, target);
                    return target;
                },
                copy -> swaps.insert(drive, copy, () -> {}));
    }

    /** The menu's way to the desktop. Buffers that cannot be written to the image are in the copy all the same. */
    void askForCopy(int drive, String name) {
        bay.dialogs.saveFile(
                "Save a copy of " + name,
                "copy-of-" + name,
                target -> bay.tasks.start(
                        "Copying " + name,
                        progress -> {
                            bay.drives.saveCopy(drive, target);
                            return target;
                        },
                        this::saved));
    }

    void askForCopy(ShelfDisk disk) {
        bay.dialogs.saveFile(
                "Save a copy of " + disk.name(),
                "copy-of-" + disk.name(),
                target -> bay.tasks.start(
                        "Copying " + disk.name(),
                        progress -> {
                            if (bay.drives.holder(target).isPresent()) {
                                throw new IOException(target + " is in a drive. Eject it, or choose another name.");
                            }
                            return HostFile.save(target, out -> Files.copy(disk.path(), out));
                        },
                        this::saved));
    }

    private void saved(Path copy) {
        bay.notices.info("Copy saved", copy.toString());
    }

    void revert(int drive, Path image) {
        bay.tasks.call("Could not revert", () -> library.original(image), original -> {
            if (original.isEmpty()) {
                bay.notices.info(
                        "Nothing to revert to",
                        "No earlier state of " + Bay.name(image)
                                + " is kept. It has not been written here, or was made here, or its original has given way to newer ones in "
                                + library.originalsFolder() + ".");
                return;
            }
            bay.dialogs.confirm(
                    "Revert " + Bay.name(image) + " to how it came?",
                    "All that was written to it here is undone. The disk as it is now is kept in "
                            + library.originalsFolder() + ".",
                    "Revert",
                    () -> swaps.change(
                            List.of(drive),
                            () -> Bay.name(image) + " is as it came."
                                    + Swaps.buffers(bay.drives.changer().revert(drive)),
                            () -> {}));
        });
    }

    void restoreStarters() {
        DriveChanger changer = bay.drives.changer();
        bay.tasks.call(
                "Could not restore the starter disks",
                changer::starterDrives,
                drives -> swaps.change(
                        drives,
                        () -> {
                            int files = changer.restoreStarters();
                            return (files == 0
                                            ? "Nothing was missing from the starter disks."
                                            : Widgets.count(files, "file") + " put back on the starter disks.")
                                    + " Your own files and changes are untouched.";
                        },
                        () -> {}));
    }
}
