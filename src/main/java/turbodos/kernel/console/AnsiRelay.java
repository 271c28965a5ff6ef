package turbodos.kernel.console;

import java.util.List;
import java.util.function.Consumer;
import turbodos.kernel.process.TimeSource;
import turbodos.terminal.AnsiPainter;
import turbodos.terminal.Arrow;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;

/**
 * A console on somebody's ANSI terminal. Plain text passes straight through, so that it scrolls there as usual. From
 * the first control sequence on, the bytes go to an emulated terminal whose screen is painted in ANSI.
 */
public final class AnsiRelay implements ConsoleDevice {
    private static final int ESC = 0x1B;
    private static final long FRAME_NANOS = 25_000_000;

    private final Terminal terminal;
    private final Consumer<String> host;
    private final TimeSource time;
    private final AnsiPainter painter = new AnsiPainter();
    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder sequence = new StringBuilder();
    private boolean painting;
    private boolean midLine;
    private long paintedVersion = -1;
    private long paintedAt;

    public AnsiRelay(TerminalType type, Consumer<String> host, TimeSource time) {
        this.host = host;
        this.time = time;
        terminal = new Terminal(type);
    }

    /** Sends the emulated terminal's answers to a keyboard. */
    public void answerTo(KeyQueue keyboard) {
        terminal.onReply(keyboard::reply);
    }

    @Override
    public synchronized void write(int b) {
        int c = b & 0x7F;
        terminal.write(b);
        painting |= c < ' ' && "\0\7\b\t\n\r".indexOf(c) < 0;
        if (!painting && c != 0) {
            plain.append((char) c);
            midLine = c != '\n';
        }
    }

    @Override
    public synchronized void flush() {
        if (!painting || time.nanos() - paintedAt >= FRAME_NANOS) {
            settle();
        }
    }

    @Override
    public synchronized void settle() {
        if (painting && terminal.version() != paintedVersion) {
            paintedVersion = terminal.version();
            paintedAt = time.nanos();
            plain.append(painter.paint(terminal.snapshot()));
        }
        if (!plain.isEmpty()) {
            host.accept(plain.toString());
        }
        plain.setLength(0);
    }

    /** Hands the terminal back. */
    public synchronized void finish() {
        settle();
        if (painting) {
            host.accept(painter.finish());
        } else if (midLine) {
            host.accept("\r\n");
        }
    }

    /**
     * Types a byte from the host's keyboard, turning its arrow keys into the emulated terminal's.
     *
     * @param more whether another byte has already come, which tells a sequence from the Escape key
     */
    public void key(KeyQueue keyboard, int b, boolean more) {
        if (sequence.isEmpty() && (b != ESC || !more)) {
            keyboard.type(b);
            return;
        }
        sequence.append((char) b);
        boolean introduced = sequence.length() == 1 || "[O".indexOf(sequence.charAt(1)) >= 0;
        int arrow = introduced && sequence.length() == 3 ? "ABDC".indexOf(b) : -1;
        if (introduced && sequence.length() < 3 && more) {
            return;
        }
        if (arrow >= 0) {
            Arrow key = List.of(Arrow.UP, Arrow.DOWN, Arrow.LEFT, Arrow.RIGHT).get(arrow);
            keyboard.arrow(key, terminal.arrow(key));
        } else {
            sequence.chars().forEach(keyboard::type);
        }
        sequence.setLength(0);
    }
}
