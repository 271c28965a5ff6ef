package turbodos.cli;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import turbodos.kernel.Processor;
import turbodos.kernel.console.AnsiRelay;
import turbodos.kernel.console.ConsoleDevice;
import turbodos.kernel.console.KeyQueue;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.TimeSource;
import turbodos.terminal.TerminalType;

/** A console in a person's terminal: raw keys in, ANSI out, and the terminal put back however the program ends. */
final class TerminalConsole implements RunConsole {
    private static final int ESCAPE_KEY = ']' - '@';
    private static final int SEQUENCE_MILLIS = 20;

    private final Terminal host;
    private final Attributes original;
    private final AnsiRelay relay;
    private final AtomicBoolean closed = new AtomicBoolean();

    TerminalConsole(TerminalType type) throws IOException {
        // JLine's native provider loses a POSIX terminal's line speed; the one that runs stty keeps it.
        host = TerminalBuilder.builder()
                .system(true)
                .provider(System.getProperty("os.name", "").startsWith("Windows") ? "jni" : "exec")
                .nativeSignals(false)
                .dumb(true)
                .build();
        original = host.enterRawMode();
        Attributes raw = host.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        raw.setOutputFlag(Attributes.OutputFlag.OPOST, false);
        host.setAttributes(raw);
        relay = new AnsiRelay(type, this::show, TimeSource.HOST);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "terminal"));
    }

    @Override
    public ConsoleDevice device() {
        return relay;
    }

    @Override
    public void attach(Processor slave, Runnable quit) {
        if (slave.prompts()) {
            aside("Ctrl-] then Q quits; Ctrl-] then A raises attention.");
        }
        relay.answerTo(slave.keyboard());
        Threads.start("keyboard", () -> {
            read(slave.keyboard());
            quit.run();
        });
    }

    @Override
    public void aside(String line) {
        synchronized (relay) {
            (line + "\r\n").chars().forEach(relay::write);
            relay.settle();
        }
    }

    @Override
    public void close() {
        if (closed.get()) {
            return;
        }
        relay.finish();
        closed.set(true);
        host.setAttributes(original);
    }

    /** Returns when the person quits, or the terminal goes away. */
    private void read(KeyQueue keyboard) {
        NonBlockingReader keys = host.reader();
        try {
            for (int key = keys.read(); key >= 0; key = keys.read()) {
                if (key == ESCAPE_KEY) {
                    key = Character.toUpperCase(keys.read());
                    if (key == 'Q') {
                        return;
                    }
                    if (key == 'A') {
                        keyboard.attention();
                    }
                    if (key == ESCAPE_KEY) {
                        keyboard.type(key);
                    }
                } else if (key < 0x80) {
                    relay.key(
                            keyboard,
                            key,
                            (key == 0x1B || key == '[' || key == 'O') && keys.peek(SEQUENCE_MILLIS) >= 0);
                }
            }
        } catch (IOException gone) {
            keyboard.endInput();
        }
    }

    private void show(String text) {
        if (closed.get()) {
            return;
        }
        host.writer().print(text);
        host.writer().flush();
    }
}
