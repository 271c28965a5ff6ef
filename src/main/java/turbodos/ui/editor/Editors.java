package turbodos.ui.editor;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import turbodos.kernel.api.FileReference;
import turbodos.machine.Workstation;
import turbodos.media.cpm.FileId;
import turbodos.ui.common.Workbench;

/** The open editors. A file has one window, however often it is asked for. */
public final class Editors {
    private final Workbench workbench;
    private final Map<DiskFile, EditorWindow> open = new HashMap<>();

    public Editors(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Shows a file: text to edit, anything else to look at. */
    public void open(int drive, FileId id) {
        open(() -> DiskFile.in(workbench.workstation(), drive, id), false, window -> {});
    }

    /** The same, but a file that is not there starts empty, and is made when it is saved. */
    public void create(int drive, FileId id) {
        open(() -> DiskFile.in(workbench.workstation(), drive, id), true, window -> {});
    }

    /** Opens again each file whose changes were neither saved nor discarded when the workstation last ended. */
    public void recover() {
        String title = "Unsaved text";
        Workstation workstation = workbench.workstation();
        workbench.tasks().run("Could not look for unsaved text", () -> {
            for (Draft draft :
                    Draft.all(workstation.home(), problem -> workbench.notices().problem(title, problem))) {
                FileReference.parse(draft.file())
                        .map(name -> new DiskFile(workstation, draft.disk(), new FileId(name.user(), name.name())))
                        .filter(DiskFile::inReach)
                        .ifPresentOrElse(
                                file -> open(() -> file, true, window -> {}),
                                () -> workbench
                                        .notices()
                                        .info(
                                                title,
                                                "Your changes to " + draft.file() + " on " + draft.disk()
                                                        + " are kept. Put the disk in a drive and open the file to get them back."));
            }
        });
    }

    void open(Callable<DiskFile> which, boolean mayBeNew, Consumer<EditorWindow> then) {
        workbench
                .tasks()
                .call(
                        "Could not open the file",
                        () -> {
                            DiskFile file = which.call();
                            Optional<byte[]> bytes = file.read();
                            if (bytes.isEmpty() && !mayBeNew) {
                                throw new IOException(file.reference() + " is not there any more.");
                            }
                            Document document = Document.of(bytes.orElse(new byte[0]));
                            String reference = file.reference();
                            Optional<Draft> draft =
                                    Draft.all(workbench.workstation().home(), toldAtTheStart -> {}).stream()
                                            .filter(each -> each.isOf(file))
                                            .findFirst();
                            return (Runnable) () -> {
                                EditorWindow window = open.computeIfAbsent(
                                        file,
                                        absent -> new EditorWindow(
                                                workbench, this, file, reference, bytes, document, draft));
                                window.show();
                                then.accept(window);
                            };
                        },
                        Runnable::run);
    }

    void closed(DiskFile file) {
        open.remove(file);
    }
}
