package turbodos.media.container;

import java.io.IOException;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;

/** Reads a container's bytes in order. Numbers are little-endian, and running off the end is a refusal. */
class Cursor {
    /** No floppy image comes near this, packed or unpacked. */
    static final int LIMIT = 16 << 20;

    private final String kind;
    private final byte[] bytes;
    private int position;

    Cursor(String kind, byte[] bytes) {
        this.kind = kind;
        this.bytes = bytes;
    }

    static Cursor over(String kind, ByteStore store) throws IOException {
        if (store.length() > LIMIT) {
            throw damaged(kind, "it is larger than " + (LIMIT >> 20) + " MB");
        }
        return new Cursor(kind, store.read(0, LIMIT));
    }

    static MediaException damaged(String kind, String cause) {
        return new MediaException("This " + kind + " image is damaged: " + cause + "; find another copy of it.");
    }

    MediaException damaged(String cause) {
        return damaged(kind, cause);
    }

    int position() {
        return position;
    }

    int length() {
        return bytes.length;
    }

    boolean atEnd() {
        return position >= bytes.length;
    }

    Cursor seek(long to) throws MediaException {
        if (to < 0 || to > bytes.length) {
            throw truncated();
        }
        position = (int) to;
        return this;
    }

    int u8() throws MediaException {
        if (atEnd()) {
            throw truncated();
        }
        return bytes[position++] & 0xFF;
    }

    int u16() throws MediaException {
        return u8() | u8() << 8;
    }

    byte[] take(int count) throws MediaException {
        byte[] taken = new byte[count];
        for (int i = 0; i < count; i++) {
            taken[i] = (byte) u8();
        }
        return taken;
    }

    private MediaException truncated() {
        return damaged("it ends too early, at byte " + bytes.length);
    }
}
