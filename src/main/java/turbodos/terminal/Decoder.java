package turbodos.terminal;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Splits the byte stream for a {@link Dialect}, and carries the dialect's answers back. */
final class Decoder {
    static final char ESC = 0x1B;

    private final Screen screen;
    private final IntConsumer afterEscape = this::escaped;
    private Dialect dialect;
    private @Nullable IntConsumer next;
    private String reply = "";

    Decoder(TerminalType type, Screen screen) {
        this.screen = screen;
        dialect = switch (type) {
            case MIXED -> new MixedDialect(screen, this);
            case ADM3A -> new Adm3aDialect(screen, this);
            case KAYPRO -> new KayproDialect(screen, this);
            case TVI925 -> new TeleVideoDialect(screen, this);
            case VT52 -> new Vt52Dialect(screen, this, () -> {});
            case VT100 -> new Vt100Dialect(screen, this);
        };
    }

    void accept(int b) {
        IntConsumer waiting = next;
        int c = b & 0x7F;
        if (waiting != null) {
            next = null;
            waiting.accept(b & 0xFF);
        } else if (c >= ' ') {
            if (c != 0x7F) {
                dialect.print((char) c);
            }
        } else if (c == ESC) {
            next = afterEscape;
        } else if (c == 7) {
            screen.bells++;
        } else {
            dialect.control(c);
        }
    }

    /** Hands the next character to the sequence under way. */
    void expect(IntConsumer rest) {
        next = b -> rest.accept(b & 0x7F);
    }

    /** Hands over the next {@code count} bytes, bit 7 included. */
    void expectBytes(int count, Consumer<int[]> rest) {
        collect(new int[count], 0, rest);
    }

    void skip(int count) {
        expectBytes(count, ignored -> {});
    }

    /** Drops text up to and including a terminator, but never more than a line of it. */
    void skipTo(int terminator, int limit) {
        expect(c -> {
            if (c != terminator && limit > 0) {
                skipTo(terminator, limit - 1);
            }
        });
    }

    Dialect dialect() {
        return dialect;
    }

    void switchTo(Dialect other) {
        dialect = other;
    }

    void reply(String answer) {
        reply += answer;
    }

    String takeReply() {
        String answer = reply;
        reply = "";
        return answer;
    }

    private void collect(int[] bytes, int have, Consumer<int[]> rest) {
        next = b -> {
            bytes[have] = b;
            if (have + 1 == bytes.length) {
                rest.accept(bytes);
            } else {
                collect(bytes, have + 1, rest);
            }
        };
    }

    private void escaped(int b) {
        int c = b & 0x7F;
        if (c == ESC || c == 0) {
            next = afterEscape;
        } else {
            dialect.escape((char) c);
        }
    }
}
