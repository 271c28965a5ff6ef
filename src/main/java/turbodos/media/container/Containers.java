package turbodos.media.container;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.MediaException;
import turbodos.media.RawImage;

/** Recognises a container by its content. */
public final class Containers {
    private Containers() {}

    public static Container open(ByteStore store) throws IOException {
        String start = new String(store.read(0, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("IMD ")) {
            return new ImdImage(store);
        }
        if (start.startsWith("MV - CPC") || start.startsWith("EXTENDED")) {
            return new DskImage(store);
        }
        if (start.startsWith("HXCPICFE")) {
            return new HfeImage(store);
        }
        if (start.startsWith("HXCHFEV3")) {
            throw new MediaException("It is an HFE image of version 3; convert it to version 1 with the HxC software.");
        }
        if (start.startsWith("TD\0") || start.startsWith("td\0")) {
            return new TelediskImage(store);
        }
        if (start.startsWith("CQ\u0014")) {
            return new CopyQmImage(store);
        }
        if (start.startsWith("<CPM_Disk>")) {
            return new YazeImage(store);
        }
        return AltairImage.isFramed(store) ? new AltairImage(store) : new RawImage(store);
    }
}
