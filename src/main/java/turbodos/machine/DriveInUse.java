package turbodos.machine;

import java.io.IOException;
import java.util.List;

/** A disk was not changed, because somebody would have been hurt. The message names them, a line each. */
public final class DriveInUse extends IOException {
    private static final long serialVersionUID = 1L;

    DriveInUse(List<String> obstacles) {
        super(String.join("\n", obstacles));
    }
}
