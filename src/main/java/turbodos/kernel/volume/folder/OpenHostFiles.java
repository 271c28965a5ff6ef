package turbodos.kernel.volume.folder;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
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

    private record Handle(RandomAccessFile file, boolean writing) {}

    private final FolderNames names;
    private final Map<Path, Handle> open = new HashMap<>();

    public OpenHostFiles(FolderNames names) {
        this.names = names;
    }

    /** Reads whole records; the last one is filled out with 1AH. */
    public void read(FolderFile file, int record, int records, byte[] into) throws IOException {
        long position = (long) record * RECORD;
        int present = (int) Math.min((long) records * RECORD, file.length() - position);
        RandomAccessFile host = handle(file, false);
        host.seek(position);
        try {
            host.readFully(into, 0, present);
        } catch (EOFException e) {
            throw new IOException(file.path().getFileName() + " was shortened on the host", e);
        }
        Arrays.fill(into, present, records * RECORD, END_OF_TEXT);
    }

    public void write(FolderFile file, int record, byte[] from) throws IOException {
        long position = (long) record * RECORD;
        RandomAccessFile host = handle(file, true);
        int partial = (int) (file.length() % RECORD);
        if (position > file.length() && partial > 0) {
            byte[] fill = new byte[RECORD - partial];
            Arrays.fill(fill, END_OF_TEXT);
            host.seek(file.length());
            host.write(fill);
        }
        host.seek(position);
        host.write(from, 0, RECORD);
        file.setLength(Math.max(file.length(), position + RECORD));
    }

    public void truncate(FolderFile file, int records) throws IOException {
        handle(file, true).setLength((long) records * RECORD);
        file.setLength((long) records * RECORD);
    }

    public boolean isWriting(FolderFile file) {
        Handle handle = open.get(file.path());
        return handle != null && handle.writing();
    }

    private RandomAccessFile handle(FolderFile file, boolean writing) throws IOException {
        Handle handle = open.get(file.path());
        if (handle == null || (writing && !handle.writing())) {
            if (handle != null || open.size() == MOST) {
                close();
            }
            handle = new Handle(new RandomAccessFile(names.verified(file).toFile(), writing ? "rw" : "r"), writing);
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
