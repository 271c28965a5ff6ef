package turbodos.ui.drivebay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.VBox;
import turbodos.machine.DriveView;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.HostNames;
import turbodos.media.detect.Trial;
import turbodos.ui.common.Notices;

/** Finds out what a host file is, and what the user wants with it: a disk, a folder, a program or a file to copy. */
final class Arrivals {
    static final String RUN = "Run it";
    static final String NAME_FORMAT = "Name its format…";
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
            if (!file) {
                throw noDisk;
            }
            List<Layout> fitting = fitting(first);
            return () -> refuse(drive, paths, noDisk, fitting);
        }
    }

    /** The formats that an image's geometry allows, though none finds a directory in it. */
    private List<Layout> fitting(Path image) {
        try {
            return bay.drives.library().rank(image).stream()
                    .filter(trial -> trial.survey().unreadable() == 0)
                    .map(Trial::layout)
                    .toList();
        } catch (MediaException noImage) {
            return List.of();
        }
    }

    private void refuse(int drive, List<Path> paths, MediaException noDisk, List<Layout> fitting) {
        Path first = paths.get(0);
        List<String> answers = new ArrayList<>();
        if (takesFiles(drive)) {
            answers.add("Copy " + (paths.size() == 1 ? "" : paths.size() + " files ") + "to " + Bay.name(drive));
        }
        if (!fitting.isEmpty()) {
            answers.add(NAME_FORMAT);
        }
        if (answers.isEmpty()) {
            bay.notices.problem("This cannot go in a drive", noDisk);
            anywhere(paths.subList(1, paths.size()));
            return;
        }
        bay.dialogs.choose(Bay.name(first) + " cannot go in as a disk", Notices.explain(noDisk), answers, answer -> {
            if (answer.equals(NAME_FORMAT)) {
                askForFormat(drive, first, fitting);
            } else {
                copies.in(drive, 0, paths);
            }
        });
    }

    private void askForFormat(int drive, Path image, List<Layout> fitting) {
        ObjectProperty<Layout> chosen = new SimpleObjectProperty<>(fitting.get(0));
        bay.dialogs.form(
                "The format of " + Bay.name(image),
                new VBox(
                        8,
                        FormatChoice.list(fitting, chosen),
                        Bay.paragraph(
                                "It goes in write-protected. Look at its files before you allow writing: with the wrong format, writing destroys what is on it.",
                                FormatChoice.LIST_WIDTH)),
                "Insert",
                () -> swaps.insertAs(drive, image, chosen.get(), true));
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
