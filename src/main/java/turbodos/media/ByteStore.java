package turbodos.media;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;

/** The bytes of an image, in memory or in a host file. */
public interface ByteStore extends Closeable {
    int CHUNK = 1 << 16;

    /** Fills a store that starts empty. */
    interface Content {
        void writeTo(ByteStore empty) throws IOException;
    }

    long length();

    /** Reads bytes that lie within the length. */
    void read(long position, byte[] into, int offset, int count) throws IOException;

    /** One host write, which may lengthen the store. */
    void write(long position, byte[] from) throws IOException;

    /** Lengthens the store with zeros, which take no room where the host allows. */
    void extend(long length) throws IOException;

    /** Replaces all the bytes in one step. The content may read the old ones meanwhile. */
    void replace(Content content) throws IOException;

    /** Whether someone else has written to these very bytes since they were opened. */
    default boolean overwritten() {
        return false;
    }

    /** Up to {@code count} bytes: fewer at the end. */
    default byte[] read(long position, int count) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, length() - position))];
        read(position, bytes, 0, bytes.length);
        return bytes;
    }

    /** Copies to an empty store, leaving holes for long runs of zeros, and says how many bytes it wrote. */
    default long copyTo(ByteStore empty) throws IOException {
        byte[] zeros = new byte[CHUNK];
        byte[] chunk = new byte[CHUNK];
        long written = 0;
        for (long at = 0; at < length(); at += CHUNK) {
            if (length() - at < CHUNK) {
                chunk = new byte[(int) (length() - at)];
            }
            read(at, chunk, 0, chunk.length);
            if (!Arrays.equals(chunk, zeros)) {
                empty.write(at, chunk);
                written += chunk.length;
            }
        }
        empty.extend(length());
        return written;
    }
}
