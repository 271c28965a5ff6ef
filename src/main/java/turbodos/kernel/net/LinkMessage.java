package turbodos.kernel.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import turbodos.kernel.volume.VolumeInfo;

/** A message between masters, being written. A request begins with its kind, and a reply with whether it is a fault. */
final class LinkMessage {
    static final int FILE = 1;
    static final int INFO = 2;
    static final int RELEASE = 3;
    static final int PRINT = 4;
    static final int END_JOB = 5;
    static final int MAIL = 6;
    static final int COLLECT = 7;

    static final int DONE = 0;
    static final int FAULT = 1;

    private final ByteBuffer out = ByteBuffer.allocate(2048);

    LinkMessage(int kind) {
        out.putInt(kind);
    }

    LinkMessage number(int... values) {
        for (int value : values) {
            out.putInt(value);
        }
        return this;
    }

    LinkMessage bytes(byte[] bytes) {
        out.putInt(bytes.length).put(bytes);
        return this;
    }

    LinkMessage text(String text) {
        return bytes(text.substring(0, Math.min(300, text.length())).getBytes(UTF_8));
    }

    LinkMessage info(VolumeInfo info) {
        return text(info.format()).text(info.label()).number(info.numbers());
    }

    byte[] toBytes() {
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[Math.min(in.getInt(), in.remaining())];
        in.get(bytes);
        return bytes;
    }

    static String readText(ByteBuffer in) {
        return new String(readBytes(in), UTF_8);
    }

    static VolumeInfo readInfo(ByteBuffer in) {
        return new VolumeInfo(
                readText(in),
                readText(in),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt());
    }
}
