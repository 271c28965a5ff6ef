package turbodos.media;

import java.io.IOException;

/** A store in memory that can fail on demand, and shows each host write to an observer. */
public final class WatchedStore implements ByteStore {
    public boolean failReads;
    public boolean failWrites;
    public boolean garbleWrites;
    public Runnable afterWrite = () -> {};
    private final MemoryStore bytes;

    public WatchedStore(byte[] content) {
        bytes = MemoryStore.of(content);
    }

    public byte[] content() {
        byte[] content = new byte[(int) length()];
        bytes.read(0, content, 0, content.length);
        return content;
    }

    @Override
    public long length() {
        return bytes.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) throws IOException {
        if (failReads) {
            throw new IOException("Input/output error");
        }
        bytes.read(position, into, offset, count);
    }

    @Override
    public void write(long position, byte[] from) throws IOException {
        if (failWrites) {
            throw new IOException("No space left on device");
        }
        bytes.write(position, garbleWrites ? new byte[from.length] : from);
        afterWrite.run();
    }

    @Override
    public void extend(long length) {
        bytes.extend(length);
    }

    @Override
    public void replace(Content content) throws IOException {
        bytes.replace(content);
        afterWrite.run();
    }

    @Override
    public void close() {
        bytes.close();
    }
}
