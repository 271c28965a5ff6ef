package turbodos.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import turbodos.ui.common.Workbench;

/** Keeps one editor's {@link Draft} up with the typing. For the JavaFX thread. */
final class DraftKeeper {
    private static final int PAUSE_MILLIS = 300;
    private final Workbench workbench;
    private final Path path;
    private final Function<Path, Optional<Draft>> unsaved;
    private boolean due;
    private boolean ended;
    private boolean warned;

    /** {@code unsaved} gives the draft for a place, or nothing while all is saved. */
    DraftKeeper(Workbench workbench, Path path, Function<Path, Optional<Draft>> unsaved) {
        this.workbench = workbench;
        this.path = path;
        this.unsaved = unsaved;
    }

    void changed() {
        if (!due) {
            due = true;
            workbench.frames().after(PAUSE_MILLIS, () -> {
                due = false;
                if (!ended) {
                    keep(unsaved.apply(path));
                }
            });
        }
    }

    /** The user has saved the text or given it up. */
    void end() {
        ended = true;
        keep(Optional.empty());
    }

    private void keep(Optional<Draft> draft) {
        workbench.tasks().run("Could not keep the unsaved text", () -> {
            try {
                if (draft.isPresent()) {
                    draft.get().write();
                } else {
                    Files.deleteIfExists(path);
                }
            } catch (IOException failure) {
                // Told once, and not at every key. Only the thread of the requests comes here.
                if (!warned) {
                    warned = true;
                    throw failure;
                }
            }
        });
    }
}
