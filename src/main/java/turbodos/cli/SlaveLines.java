package turbodos.cli;

import java.util.function.Consumer;
import turbodos.kernel.console.ConsoleDevice;

/** The console of a {@code --slave}: whole lines, each behind the slave's number. */
final class SlaveLines implements ConsoleDevice {
    private static final int LONGEST = 4096;

    private final int slave;
    private final Consumer<String> lines;
    private final StringBuilder line = new StringBuilder();

    SlaveLines(int slave, Consumer<String> lines) {
        this.slave = slave;
        this.lines = lines;
    }

    @Override
    public void write(int b) {
        if (b != '\r' && b != '\n') {
            line.append((char) b);
        }
        if (b == '\n' || line.length() == LONGEST) {
            pass();
        }
    }

    /** The slave has ended, perhaps in the middle of a line. */
    void finish() {
        if (!line.isEmpty()) {
            pass();
        }
    }

    private void pass() {
        lines.accept("[" + slave + "] " + line);
        line.setLength(0);
    }
}
