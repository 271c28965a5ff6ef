package turbodos.kernel.volume.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import turbodos.media.cpm.DiskParameters;

/** The few host files in use, kept open between records. Nothing is held back: each write goes to the host at once. */
public final class OpenHostFiles {
    private static final int MOST = 8;
    private static final byte END_OF_TEXT = 0x1A;
    private static final int RECORD = DiskParameters.RECORD;

    private record Handle(FileChannel file, boolean writing) {}

    private final FolderNames names;
    private final Map<Path, Handle> open = new HashMap<>();

    public OpenHostFiles(FolderNames names) {
        this.names = names;
    }

    /** Reads whole records; the last one is filled out with 1AH. */
    public void read(FolderFile file, int record, int records, byte[] into) throws IOException {
        long position = (long) record * RECORD;
        int present = (int) Math.min((long) records * RECORD, file.length() - position);
        FileChannel host = handle(file, false);
        ByteBuffer bytes = ByteBuffer.wrap(into, 0, present);
        while (bytes.hasRemaining()) {
            if (host.read(bytes, position + bytes.position()) < 0) {
                throw new IOException(file.path().getFileName() + " was shortened on the host");
            }
        }
        Arrays.fill(into, present, records * RECORD, END_OF_TEXT);
    }

    public void write(FolderFile file, int record, byte[] from) throws IOException {
        long position = (long) record * RECORD;
        FileChannel host = handle(file, true);
        int partial = (int) (file.length() % RECORD);
        if (position > file.length() && partial > 0) {
            byte[] fill = new byte[RECORD - partial];
            Arrays.fill(fill, END_OF_TEXT);
            write(host, file.length(), ByteBuffer.wrap(fill));
        }
        write(host, position, ByteBuffer.wrap(from, 0, RECORD));
        file.setLength(Math.max(file.length(), position + RECORD));
    }

    private static void write(FileChannel host, long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            host.write(bytes, position + bytes.position());
        }
    }

    public void truncate(FolderFile file, int records) throws IOException {
        handle(file, true).truncate((long) records * RECORD);
        file.setLength((long) records * RECORD);
    }

    public boolean isWriting(FolderFile file) {
        Handle handle = open.get(file.path());
        return handle != null && handle.writing();
    }

    private FileChannel handle(FolderFile file, boolean writing) throws IOException {
        Handle handle = open.get(file.path());
        // An interrupt closes a channel. That fails one transfer, and the retry opens another.
        if (handle == null || !handle.file().isOpen() || (writing && !handle.writing())) {
            if (handle != null || open.size() == MOST) {
                close();
            }
            handle = new Handle(
                    FileChannel.open(
                            names.verified(file),
                            StandardOpenOption.READ,
                            writing ? StandardOpenOption.WRITE : StandardOpenOption.READ,
                            LinkOption.NOFOLLOW_LINKS),
                    writing);
            open.put(file.path(), handle);
        }
        return handle.file();
    }

    public void close() throws IOException {
        List<Handle> handles = new ArrayList<>(open.values());
        open.clear();
        for (Handle handle : handles) {
            handle.file().close();
        }
    }
}
