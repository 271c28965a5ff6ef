package turbodos.media;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An image in memory, in pages that exist only once they are written. */
public final class MemoryStore implements ByteStore {
    private Map<Long, byte[]> pages = new HashMap<>();
    private long length;

    public static MemoryStore of(byte[] bytes) {
        MemoryStore store = new MemoryStore();
        store.write(0, bytes);
        return store;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        int done = 0;
        while (done < count) {
            int within = (int) ((position + done) % CHUNK);
            int part = Math.min(count - done, CHUNK - within);
            byte[] page = pages.get((position + done) / CHUNK);
            if (page == null) {
                Arrays.fill(into, offset + done, offset + done + part, (byte) 0);
            } else {
                System.arraycopy(page, within, into, offset + done, part);
            }
            done += part;
        }
    }

    @Override
    public void write(long position, byte[] from) {
        int done = 0;
        while (done < from.length) {
            int within = (int) ((position + done) % CHUNK);
            int part = Math.min(from.length - done, CHUNK - within);
            long number = (position + done) / CHUNK;
            byte[] page = pages.get(number);
            if (page == null) {
                page = new byte[CHUNK];
                pages.put(number, page);
            }
            System.arraycopy(from, done, page, within, part);
            done += part;
        }
        extend(position + from.length);
    }

    @Override
    public void extend(long newLength) {
        length = Math.max(length, newLength);
    }

    @Override
    public void replace(Content content) throws IOException {
        MemoryStore next = new MemoryStore();
        content.writeTo(next);
        pages = next.pages;
        length = next.length;
    }

    @Override
    public void close() {
        // The bytes stay, so that an ejected disk can be inserted again.
    }
}
