package turbodos.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the bytes after an Escape. Codes that change nothing on our paper are still read to their end. */
final class EpsonCodes {
    /** The last five are a Diablo's. */
    private static final String ONE_ARGUMENT = "-WS!3AJjNlQRxkptUsiIamrqw%/+ \031\t\013\f\036\037";

    private final Platen platen;
    private final Carriage carriage;
    private @Nullable IntConsumer next;
    private List<Integer> tabs = List.of();

    EpsonCodes(Platen platen) {
        this.platen = platen;
        carriage = platen.carriage;
    }

    void begin() {
        next = b -> command((char) (b & 0x7F));
    }

    /** Takes the byte if a sequence is under way. */
    boolean accept(int b) {
        IntConsumer waiting = next;
        next = null;
        if (waiting != null) {
            waiting.accept(b);
        }
        return waiting != null;
    }

    int tabAfter(int column) {
        return tabs.stream().filter(stop -> stop > column).findFirst().orElse((column / 8 + 1) * 8);
    }

    void ink(Ink ink, boolean on) {
        carriage.inks = on ? carriage.inks | ink.bit() : carriage.inks & ~ink.bit();
    }

    private void command(char c) {
        switch (c) {
            case '@' -> {
                carriage.inks = 0;
                carriage.margin = 0;
                platen.spacing = Platen.LINE;
                platen.pageLength = Platen.PAGE;
                tabs = List.of();
            }
            case 'E', 'G' -> ink(Ink.BOLD, true);
            case 'F', 'H' -> ink(Ink.BOLD, false);
            case '4', '5' -> ink(Ink.ITALIC, c == '4');
            case 'T' -> {
                ink(Ink.SUPERSCRIPT, false);
                ink(Ink.SUBSCRIPT, false);
            }
            case '0' -> platen.spacing = Platen.INCH / 8;
            case '1' -> platen.spacing = 21;
            case '2' -> platen.spacing = Platen.LINE;
            case 'C' -> next = this::pageLength;
            case 'D' -> list(new ArrayList<>(), stops -> tabs = stops);
            case 'B', 'b' -> skip(c == 'b' ? 1 : 0, () -> list(new ArrayList<>(), stops -> {}));
            case 'K', 'L', 'Y', 'Z' -> counted(1);
            case '*' -> next = mode -> counted(mode >= 32 ? 3 : 1);
            case '^' -> skip(1, () -> counted(2));
            case '(' -> skip(1, () -> counted(1));
            case '$' -> word(sixtieths -> carriage.column = Math.min(Printout.WIDE, carriage.margin + sixtieths / 6));
            case '\\', '?', 'e', 'f' -> skip(2, () -> {});
            case ':' -> skip(3, () -> {});
            case '&' -> next = this::downloadOrLaserJet;
            case '[' -> until('~');
            case 0x0E, 0x1B -> {
                if (c == 0x1B) {
                    begin();
                }
            }
            default -> {
                if (ONE_ARGUMENT.indexOf(c) >= 0) {
                    next = n -> setting(c, n);
                }
            }
        }
    }

    private void setting(char c, int n) {
        boolean on = (n & 1) != 0;
        switch (c) {
            case '-' -> ink(Ink.UNDERLINE, on);
            case 'W' -> ink(Ink.WIDE, on);
            case 'S' -> {
                ink(Ink.SUPERSCRIPT, !on);
                ink(Ink.SUBSCRIPT, on);
            }
            case '!' -> {
                ink(Ink.BOLD, (n & 0x18) != 0);
                ink(Ink.WIDE, (n & 0x20) != 0);
                ink(Ink.ITALIC, (n & 0x40) != 0);
                ink(Ink.UNDERLINE, (n & 0x80) != 0);
            }
            case '3' -> platen.spacing = n;
            case 'A' -> platen.spacing = 3 * (n & 0x7F);
            case 'J' -> {
                int column = carriage.column;
                platen.feed(n);
                carriage.column = column;
            }
            case 'l' -> {
                carriage.margin = Math.min(n, Printout.NARROW);
                carriage.column = Math.max(carriage.column, carriage.margin);
            }
            default -> {}
        }
    }

    private void pageLength(int lines) {
        if (lines == 0) {
            next = inches -> platen.pageLength = Math.max(1, Math.min(22, inches)) * Platen.INCH;
        } else {
            platen.pageLength = Math.max(Platen.LINE, Math.min(22 * Platen.INCH, lines * platen.spacing));
        }
    }

    private void downloadOrLaserJet(int b) {
        if (b == 0) {
            next = first -> next = last -> skip(12 * (last - first + 1), () -> {});
        } else {
            until('Z');
        }
    }

    /** Drops parameters up to a final character, which lies between '@' and {@code last}. */
    private void until(char last) {
        next = b -> {
            if (b >= ' ' && (b < '@' || b > last)) {
                until(last);
            }
        };
    }

    private void list(List<Integer> values, Consumer<List<Integer>> then) {
        next = b -> {
            if (b == 0 || values.size() == 32) {
                then.accept(values);
            } else {
                values.add(b);
                list(values, then);
            }
        };
    }

    private void word(IntConsumer then) {
        next = low -> next = high -> then.accept(low + 256 * high);
    }

    private void counted(int bytesEach) {
        word(count -> skip(count * bytesEach, () -> {}));
    }

    private void skip(int count, Runnable then) {
        if (count <= 0) {
            then.run();
        } else {
            next = b -> skip(count - 1, then);
        }
    }
}
