package turbodos.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes a text file whatever editor saved it: any line end, a byte-order mark, UTF-16, a Ctrl-Z or none. */
public final class TextFile {
    private static final char END = 0x1A;
    private static final int RECORD = 128;

    private TextFile() {}

    /** The lines, without their ends. Blank lines stay, so that line numbers are the editor's. */
    public static List<String> lines(byte[] data) {
        return text(data).lines().toList();
    }

    /** The text up to the first Ctrl-Z, with LF as the only line end. A NUL is padding, wherever it stands. */
    public static String text(byte[] data) {
        String text = decode(data).replace("\0", "");
        int end = 0;
        // U+1A1A is what the padding of a last record looks like in UTF-16.
        while (end < text.length() && text.charAt(end) != END && text.charAt(end) != 0x1A1A) {
            end++;
        }
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        return text.substring(start, end).replaceAll("\r+\n|\r", "\n").replace('\u00A0', ' ');
    }

    /** Whether the data declares itself Unicode. In any other text, bit 7 may be WordStar's. */
    public static boolean isUnicode(byte[] data) {
        return wideCharset(data) != null || startsWith(data, 0xEF, 0xBB, 0xBF);
    }

    /** Text as CP/M keeps it: CR LF line ends, and Ctrl-Z to the end of the record. */
    public static byte[] encode(String text) {
        byte[] bytes = text.replaceAll("\r\n|\r|\n", "\r\n").getBytes(ISO_8859_1);
        byte[] padded = Arrays.copyOf(bytes, (bytes.length / RECORD + 1) * RECORD);
        Arrays.fill(padded, bytes.length, padded.length, (byte) END);
        return padded;
    }

    private static String decode(byte[] data) {
        Charset wide = wideCharset(data);
        if (wide != null) {
            return new String(data, 0, data.length & ~1, wide);
        }
        int length = 0;
        while (length < data.length && data[length] != END) {
            length++;
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(data, 0, length)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(data, 0, length, ISO_8859_1);
        }
    }

    private static @Nullable Charset wideCharset(byte[] data) {
        if (startsWith(data, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        if (startsWith(data, 0xFE, 0xFF)) {
            return UTF_16BE;
        }
        if (data.length < 4) {
            return null;
        }
        if (data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0) {
            return UTF_16LE;
        }
        return data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0 ? UTF_16BE : null;
    }

    private static boolean startsWith(byte[] data, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= data.length || (data[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
