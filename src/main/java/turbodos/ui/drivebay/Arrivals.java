package turbodos.ui.drivebay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import turbodos.machine.DriveView;
import turbodos.media.AmbiguousFormat;
import turbodos.media.MediaException;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.Widgets;

/** Finds out what a host file is, and what the user wants with it: a disk, a folder, a program or a file to copy. */
final class Arrivals {
    static final String RUN = "Run it";
    private final Bay bay;
    private final Swaps swaps;
    private final HostCopies copies;
    private final FileActions files;

    Arrivals(Bay bay, Swaps swaps, HostCopies copies, FileActions files) {
        this.bay = bay;
        this.swaps = swaps;
        this.copies = copies;
        this.files = files;
    }

    /** Takes files at a drive. If they are disks, the first goes in and the others go in free drives. */
    void at(int drive, List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        Path first = paths.get(0);
        bay.tasks.start("Reading " + Bay.name(first), progress -> examine(drive, paths), Runnable::run);
    }

    /** Puts each in a free drive, unless it is in one already. */
    void anywhere(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        bay.tasks.call("Could not insert the disk", () -> bay.drives.holder(paths.get(0)), holder -> {
            if (holder.isEmpty()) {
                bay.withFreeDrive(drive -> at(drive, paths));
                return;
            }
            bay.notices.info(
                    "Drive " + bay.view(holder.get()).letter(), Bay.name(paths.get(0)) + " is in this drive already.");
            anywhere(paths.subList(1, paths.size()));
        });
    }

    /** Looks at the first file before any disk comes out for it, and gives what the JavaFX thread is to do next. */
    private Runnable examine(int drive, List<Path> paths) throws IOException {
        Path first = paths.get(0);
        Runnable rest = () -> anywhere(paths.subList(1, paths.size()));
        Runnable insert = () -> swaps.insert(drive, first, rest);
        if (Files.isDirectory(first) || bay.drives.holder(first).isPresent()) {
            return insert;
        }
        try {
            bay.drives.library().open(first, null, true).close();
            return insert;
        } catch (AmbiguousFormat ambiguous) {
            return () -> FormatChoice.ask(
                    bay.dialogs,
                    Bay.name(first),
                    ambiguous.candidates(),
                    layout -> bay.tasks.call(
                            "Could not note the format",
                            () -> {
                                bay.drives.library().remember(first, layout);
                                return insert;
                            },
                            Runnable::run));
        } catch (MediaException noDisk) {
            boolean file = Files.isRegularFile(first);
            if (file
                    && paths.size() == 1
                    && Bay.name(first).toUpperCase(Locale.ROOT).endsWith(".COM")) {
                return () -> offerToRun(drive, first);
            }
            return () -> {
                if (file && takesFiles(drive)) {
                    bay.dialogs.confirm(
                            "Copy " + (paths.size() == 1 ? Bay.name(first) : Widgets.count(paths.size(), "file"))
                                    + " onto the disk in " + Bay.name(drive) + "?",
                            "It cannot go in as a disk. " + noDisk.getMessage(),
                            "Copy",
                            () -> copies.in(drive, 0, paths));
                } else {
                    bay.notices.problem("This cannot go in a drive", noDisk);
                    rest.run();
                }
            };
        }
    }

    private boolean takesFiles(int drive) {
        return !bay.view(drive).empty()
                && bay.view(drive)
                        .contents()
                        .flatMap(DriveView.Contents::protection)
                        .isEmpty();
    }

    private void offerToRun(int drive, Path program) {
        List<String> answers = takesFiles(drive) ? List.of(RUN, "Copy to " + Bay.name(drive)) : List.of(RUN);
        bay.dialogs.choose(
                "Run " + Bay.name(program) + "?",
                "Its folder goes in a free drive, so that the program finds the files beside it, and can change them.",
                answers,
                answer -> {
                    if (answer.equals(RUN)) {
                        run(drive, program);
                    } else {
                        copies.in(drive, 0, List.of(program));
                    }
                });
    }

    private void run(int dropped, Path program) {
        Path folder = requireNonNull(program.toAbsolutePath().getParent());
        FileId file = new FileId(
                0, HostNames.exact(Bay.name(program)).orElseGet(() -> HostNames.shortened(Bay.name(program), 0)));
        IntConsumer start = drive -> swaps.insert(drive, folder, () -> files.run(drive, file));
        bay.tasks.call("Could not run " + Bay.name(program), () -> bay.drives.holder(folder), holder -> {
            if (holder.isPresent()) {
                start.accept(holder.get());
            } else if (bay.view(dropped).empty()) {
                start.accept(dropped);
            } else {
                bay.withFreeDrive(start);
            }
        });
    }
}
