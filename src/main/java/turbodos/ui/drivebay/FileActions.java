package turbodos.ui.drivebay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import turbodos.machine.FileDesk;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.Notices;
import turbodos.ui.common.Widgets;
import turbodos.ui.editor.Editors;
import turbodos.ui.editor.Launching;

/** What can be done with the files of a disk. */
final class FileActions {
    @FunctionalInterface
    private interface Step {
        void on(FileInfo file) throws IOException;
    }

    private final Bay bay;
    private final FileDesk desk;
    final Editors editors;

    FileActions(Bay bay) {
        this.bay = bay;
        desk = bay.workbench.workstation().files();
        editors = new Editors(bay.workbench);
    }

    /** What a double click does: a program runs, and any other file is shown. */
    void open(int drive, FileId file) {
        if (file.name().type().equals("COM")) {
            run(drive, file);
        } else {
            view(drive, file);
        }
    }

    void run(int drive, FileId file) {
        bay.tasks.run("Could not run " + file.name(), () -> Launching.run(bay.workbench, drive, file));
    }

    void view(int drive, FileId file) {
        editors.open(drive, file);
    }

    void create(int drive, int user) {
        askName("Name of the new text file", "", "Edit", name -> editors.create(drive, new FileId(user, name)));
    }

    void print(int drive, List<FileInfo> files, int queue) {
        each(
                "Could not print",
                files,
                file -> desk.print(drive, file.id(), queue),
                "queued on " + (char) ('A' + queue));
    }

    void rename(int drive, FileInfo file) {
        askName(
                "Rename " + file.name(),
                file.name().toString(),
                "Rename",
                name -> each(
                        "Could not rename",
                        List.of(file),
                        it -> desk.rename(drive, it.id(), name),
                        "renamed to " + name));
    }

    void delete(int drive, List<FileInfo> files) {
        Optional<Path> disk = bay.view(drive).path();
        bay.dialogs.confirm(
                "Delete " + Widgets.count(files.size(), "file") + " from " + Bay.name(drive) + "?",
                names(files),
                "Delete",
                () -> each(
                        "Could not delete",
                        files,
                        file -> {
                            if (!bay.drives.views().get(drive).path().equals(disk)) {
                                throw new IOException("The disk in " + Bay.name(drive)
                                        + " was changed meanwhile. Select the files again.");
                            }
                            desk.delete(drive, file.id());
                        },
                        "deleted"));
    }

    void setAttribute(int drive, List<FileInfo> files, Attribute attribute, boolean on) {
        each(
                "Could not change the attributes",
                files,
                file -> desk.setAttributes(
                        drive,
                        file.id(),
                        on ? file.attributes() | attribute.bit() : file.attributes() & ~attribute.bit()),
                (on ? "now " : "no longer ") + title(attribute).toLowerCase(Locale.ROOT));
    }

    static String title(Attribute attribute) {
        return switch (attribute) {
            case EXCLUSIVE -> "Exclusive";
            case SHARED -> "Shared";
            case FIFO -> "FIFO";
            case READ_ONLY -> "Read-only";
            case GLOBAL -> "Global";
            case ARCHIVED -> "Archived";
        };
    }

    private void askName(String question, String initial, String verb, Consumer<FileName> then) {
        bay.dialogs.ask(
                question,
                initial,
                verb,
                text -> HostNames.exact(text)
                        .filter(name -> !name.stem().isEmpty())
                        .ifPresentOrElse(
                                then,
                                () -> askName(
                                        "A name has up to 8 characters, a dot and 3 more, without spaces or , ; : = ? * [ ] < > | \\ \"",
                                        text,
                                        verb,
                                        then)));
    }

    private static String names(List<FileInfo> files) {
        return HostCopies.some(
                files.stream().map(file -> HostNames.printable(file.name())).toList());
    }

    /** A file that is refused does not keep the others from their turn. */
    private void each(String failureTitle, List<FileInfo> files, Step step, String done) {
        bay.tasks.run(failureTitle, () -> {
            Set<String> refusals = new LinkedHashSet<>();
            for (FileInfo file : files) {
                try {
                    step.on(file);
                } catch (IOException refused) {
                    refusals.add(Notices.explain(refused));
                }
            }
            if (!refusals.isEmpty()) {
                throw new IOException(HostCopies.some(List.copyOf(refusals)).replace("., ", ". "));
            }
            bay.notices.status(names(files) + ": " + done + ".");
        });
    }
}
