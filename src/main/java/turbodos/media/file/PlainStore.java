package turbodos.media.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;

/** An open host file with no safeguards. It uses no channel for transfers, since an interrupt would close one. */
class PlainStore implements ByteStore {
    private final RandomAccessFile file;
    private long length;

    PlainStore(Path path, String mode) throws IOException {
        file = new RandomAccessFile(path.toFile(), mode);
        length = file.length();
    }

    RandomAccessFile file() {
        return file;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) throws IOException {
        file.seek(position);
        try {
            file.readFully(into, offset, count);
        } catch (EOFException e) {
            throw new MediaException("The image was cut short on the host; eject it and insert it again.", e);
        }
    }

    @Override
    public void write(long position, byte[] from) throws IOException {
        file.seek(position);
        file.write(from);
        length = Math.max(length, position + from.length);
    }

    @Override
    public void extend(long newLength) throws IOException {
        if (newLength > length) {
            file.setLength(newLength);
            length = newLength;
        }
    }

    /** Only drafts are replaced here, and nobody sees those until they are whole. */
    @Override
    public void replace(Content content) throws IOException {
        if (length == 0) {
            content.writeTo(this);
            return;
        }
        MemoryStore next = new MemoryStore();
        content.writeTo(next);
        file.setLength(0);
        length = 0;
        next.copyTo(this);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
