package turbodos.media.container;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The sectors from which a new image is made. */
public interface SectorSource {
    /** A sector's bytes, or null for one that is to be marked bad. */
    byte @Nullable [] read(int track, int index) throws IOException;
}
