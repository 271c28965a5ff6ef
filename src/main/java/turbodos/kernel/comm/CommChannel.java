package turbodos.kernel.comm;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.process.Signals;

/** One channel. With nothing connected, input is Ctrl-Z and output is discarded. */
public final class CommChannel {
    public static final int CHANNELS = 4;

    private static final int END_OF_INPUT = 0x1A;
    private static final List<Integer> RATES =
            List.of(50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200);

    private final int number;
    private final Consumer<String> notices;
    private String address = "";
    private @Nullable Connection connection;
    private boolean tried;
    private int baudCode = RATES.indexOf(9600);

    public CommChannel(int number, Consumer<String> notices) {
        this.number = number;
        this.notices = notices;
    }

    /** Sets {@code host:port} or a serial port's name; empty for nothing. */
    public synchronized void connectTo(String where) {
        hangUp();
        address = where.strip();
    }

    /** Lets the next program try a line again that failed or was hung up. */
    public synchronized void programEnded() {
        if (connection == null || (connection.hungUp() && !connection.ready())) {
            hangUp();
        }
    }

    public boolean ready() {
        return connection().map(Connection::ready).orElse(false);
    }

    public int read(Signals signals) {
        int b = connection().map(open -> open.read(signals)).orElse(-1);
        return b < 0 ? END_OF_INPUT : b;
    }

    public void write(Signals signals, int b) {
        connection().ifPresent(open -> open.write(signals, b));
    }

    public synchronized int baudCode() {
        return baudCode;
    }

    /** False if the code is none of the sixteen. */
    public synchronized boolean baudCode(int code) {
        if (code >= RATES.size()) {
            return false;
        }
        baudCode = code;
        connection().ifPresent(open -> open.line().baud(RATES.get(code)));
        return true;
    }

    /** Bit 7 is RTS and bit 6 DTR. */
    public void controls(int bits) {
        connection().ifPresent(open -> open.line().controls((bits & 0x80) != 0, (bits & 0x40) != 0));
    }

    public int modemStatus() {
        return connection()
                .filter(open -> !open.hungUp())
                .map(open -> open.line().modemStatus())
                .orElse(0);
    }

    private synchronized Optional<Connection> connection() {
        if (!tried && !address.isEmpty()) {
            tried = true;
            try {
                CommLine line = CommLine.open(address);
                line.baud(RATES.get(baudCode));
                connection = new Connection(line);
            } catch (IOException failure) {
                notices.accept("Comm channel " + number + " could not reach " + address + ": " + failure.getMessage()
                        + ". Check its setting.");
            }
        }
        return Optional.ofNullable(connection);
    }

    private void hangUp() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (IOException failure) {
            notices.accept("Comm channel " + number + " did not close cleanly: " + failure.getMessage() + ".");
        }
        connection = null;
        tried = false;
    }
}
