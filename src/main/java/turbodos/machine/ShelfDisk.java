package turbodos.machine;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import turbodos.media.Layout;

/**
 * A disk or folder that is in no drive, as it was last seen.
 *
 * @param medium empty for a folder
 * @param label empty if it has none
 * @param tab whether its write-protect tab is set
 */
public record ShelfDisk(Path path, Optional<Layout.Medium> medium, String label, boolean tab) {
    public String name() {
        return Objects.toString(path.getFileName(), path.toString());
    }
}
