package turbodos.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import turbodos.host.HostErrors;
import turbodos.kernel.Processor;
import turbodos.kernel.console.ConsoleDevice;
import turbodos.kernel.console.KeyQueue;
import turbodos.kernel.process.Threads;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;

/** A console on pipes or files: the raw stream out, or the final screen; and input a byte at a time, as it is wanted. */
final class PipedConsole implements RunConsole, ConsoleDevice {
    private static final int READ_AHEAD = 1 << 16;

    private final Streams streams;
    private final @Nullable Terminal screen;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final ByteArrayOutputStream asides = new ByteArrayOutputStream();
    private Runnable quit = () -> {};
    private boolean midLine;
    private volatile boolean closed;

    /** With a terminal, only its final screen is printed. */
    PipedConsole(Streams streams, @Nullable TerminalType type) {
        this.streams = streams;
        screen = type == null ? null : new Terminal(type);
    }

    @Override
    public ConsoleDevice device() {
        return screen == null ? this : screen::write;
    }

    @Override
    public synchronized void attach(Processor slave, Runnable onQuit) {
        quit = onQuit;
        slave.keyboard().piped();
        if (screen != null) {
            screen.onReply(slave.keyboard()::reply);
        }
        Threads.start("standard input", () -> feed(slave.keyboard()));
    }

    @Override
    public synchronized void write(int b) {
        held.write(b);
        midLine = b != '\n';
        if (held.size() >= READ_AHEAD) {
            flush();
        }
    }

    /** Another slave's line waits for the end of the console's own, within reason. */
    @Override
    public synchronized void aside(String line) {
        if (screen != null) {
            streams.err().println(line);
            return;
        }
        asides.writeBytes((line + "\r\n").getBytes(ISO_8859_1));
        if (midLine && asides.size() >= READ_AHEAD) {
            endLine();
        }
        flush();
    }

    @Override
    public synchronized void flush() {
        try {
            if (!midLine) {
                asides.writeTo(held);
                asides.reset();
            }
            if (held.size() > 0) {
                held.writeTo(streams.out());
                streams.out().flush();
            }
        } catch (IOException nobodyReads) {
            quit.run();
        }
        held.reset();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (screen != null) {
            held.writeBytes(screen.snapshot().text().getBytes(UTF_8));
        }
        if (midLine && asides.size() > 0) {
            endLine();
        }
        flush();
    }

    private void endLine() {
        held.writeBytes(new byte[] {'\r', '\n'});
        midLine = false;
    }

    /** LF and CR LF become CR. */
    private void feed(KeyQueue keyboard) {
        byte[] bytes = new byte[4096];
        boolean afterReturn = false;
        try {
            for (int count = streams.in().read(bytes);
                    count >= 0 && !closed;
                    count = streams.in().read(bytes)) {
                ByteArrayOutputStream keys = new ByteArrayOutputStream();
                for (int i = 0; i < count; i++) {
                    if (bytes[i] != '\n' || !afterReturn) {
                        keys.write(bytes[i] == '\n' ? '\r' : bytes[i]);
                    }
                    afterReturn = bytes[i] == '\r';
                }
                keyboard.feed(keys.toByteArray());
                while (keyboard.backlog() > READ_AHEAD && !closed) {
                    LockSupport.parkNanos(5_000_000);
                }
            }
        } catch (IOException unreadable) {
            streams.err().println("turbodos: standard input cannot be read: " + HostErrors.describe(unreadable) + ".");
        }
        keyboard.endInput();
    }
}
