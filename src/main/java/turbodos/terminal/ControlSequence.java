package turbodos.terminal;

import java.util.function.ObjIntConsumer;

/** Gathers what follows ESC [ : numbers, a private mark, and the final letter. */
final class ControlSequence {
    private final int[] numbers = new int[16];
    private final Decoder decoder;
    private final ObjIntConsumer<ControlSequence> action;
    private int last;
    private boolean isPrivate;
    private boolean foreign;

    private ControlSequence(Decoder decoder, ObjIntConsumer<ControlSequence> action) {
        this.decoder = decoder;
        this.action = action;
    }

    /** Reads a sequence and hands it over with its final letter. */
    static void read(Decoder decoder, ObjIntConsumer<ControlSequence> action) {
        decoder.expect(new ControlSequence(decoder, action)::accept);
    }

    boolean isPrivate() {
        return isPrivate;
    }

    int size() {
        return last + 1;
    }

    int get(int index) {
        return numbers[index];
    }

    /** A count or a coordinate, for which nothing and 0 both mean 1. */
    int count(int index) {
        return Math.max(1, numbers[index]);
    }

    private void accept(int c) {
        if (c == Decoder.ESC) {
            decoder.accept(c);
            return;
        }
        if (c == 0x18 || c == 0x1A) {
            return;
        }
        if (c >= '@' && c < 0x7F) {
            if (!foreign) {
                action.accept(this, c);
            }
            return;
        }
        if (c < ' ' || c == 0x7F) {
            decoder.accept(c);
        } else if (c >= '0' && c <= '9') {
            numbers[last] = Math.min(9999, numbers[last] * 10 + c - '0');
        } else if (c == ';' && last < numbers.length - 1) {
            last++;
        } else if (c == '?') {
            isPrivate = true;
        } else {
            foreign = true;
        }
        decoder.expect(this::accept);
    }
}
