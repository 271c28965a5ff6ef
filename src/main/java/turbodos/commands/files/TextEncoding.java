package turbodos.commands.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;
import turbodos.text.TextFile;

/** Decodes a text piece by piece. The first piece that is not plain ASCII settles how. */
final class TextEncoding {
    private static final int END = 0x1A;
    private static final byte SOFT_RETURN = (byte) 0x8D;

    private @Nullable CharsetDecoder decoder;
    private boolean started;
    /** The start of a character that the end of the last piece cut. */
    private ByteBuffer carried = ByteBuffer.allocate(0);

    /** Whether bit 7 is WordStar's mark rather than part of a character. */
    boolean marksBit7() {
        return decoder == null || decoder.charset().equals(ISO_8859_1);
    }

    String decode(byte[] piece) {
        if (decoder == null) {
            Charset charset = !started && TextFile.isUnicode(piece) ? declared(piece) : guessed(piece);
            started = true;
            if (charset == null) {
                return new String(piece, ISO_8859_1);
            }
            decoder = charset.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        ByteBuffer bytes = ByteBuffer.allocate(carried.remaining() + piece.length)
                .put(carried)
                .put(piece)
                .flip();
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        decoder.decode(bytes, text, false);
        carried = bytes;
        return text.flip().toString();
    }

    private static Charset declared(byte[] start) {
        if (start[0] == (byte) 0xEF) {
            return UTF_8;
        }
        return start[0] == (byte) 0xFE || start[0] == 0 ? UTF_16BE : UTF_16LE;
    }

    /** Null while there is nothing but ASCII. */
    private static @Nullable Charset guessed(byte[] piece) {
        int length = 0;
        boolean high = false;
        boolean accent = false;
        boolean softReturn = false;
        for (; length < piece.length && piece[length] != END; length++) {
            high |= piece[length] < 0;
            softReturn |= piece[length] == SOFT_RETURN;
            // WordStar marks the last letter of a word, never one inside it.
            accent |= length > 0 && (piece[length - 1] & 0xFF) >= 0xC0 && piece[length] >= 'a' && piece[length] <= 'z';
        }
        if (piece[0] == 0x1D) {
            return ISO_8859_1;
        }
        if (!high) {
            return null;
        }
        if (!UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(piece, 0, length), CharBuffer.allocate(length), length < piece.length)
                .isError()) {
            return UTF_8;
        }
        return accent && !softReturn ? Charset.forName("windows-1252") : ISO_8859_1;
    }
}
