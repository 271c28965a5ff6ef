package turbodos.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.function.IntConsumer;

/** An 80x24 terminal. Safe for any thread. */
public final class Terminal {
    private final Screen screen = new Screen();
    private TerminalType type;
    private Decoder decoder;
    private long version;
    private boolean seen = true;
    private volatile IntConsumer replies = b -> {};
    private volatile Runnable watcher = () -> {};

    public Terminal(TerminalType type) {
        this.type = type;
        decoder = new Decoder(type, screen);
    }

    /** Shows one byte of a program's output. */
    public void write(int b) {
        String reply;
        boolean news;
        synchronized (this) {
            decoder.accept(b);
            reply = decoder.takeReply();
            news = changed();
        }
        for (int i = 0; i < reply.length(); i++) {
            replies.accept(reply.charAt(i));
        }
        if (news) {
            watcher.run();
        }
    }

    public synchronized TerminalType type() {
        return type;
    }

    /** Becomes another make of terminal, in its initial modes. The text stays. */
    public void setType(TerminalType newType) {
        change(() -> {
            type = newType;
            restart();
        });
    }

    /** Clears the screen and all modes. The scrollback stays. */
    public void reset() {
        change(() -> {
            restart();
            screen.clear();
        });
    }

    /** Says where the answers to requests for the cursor position or the terminal's identity go. */
    public void onReply(IntConsumer consumer) {
        replies = consumer;
    }

    /** Sets who is told, on the writer's thread, of the first change after each snapshot, so that nobody need poll. */
    public void onChange(Runnable listener) {
        watcher = listener;
    }

    /** What this terminal now sends for a cursor key. */
    public synchronized byte[] arrow(Arrow arrow) {
        return decoder.dialect().arrow(arrow).getBytes(US_ASCII);
    }

    /** A number that grows whenever the screen may have changed. */
    public synchronized long version() {
        return version;
    }

    public synchronized ScreenSnapshot snapshot() {
        seen = true;
        return screen.snapshot(version);
    }

    /** The last 5,000 lines that left the top, followed by the screen. */
    public synchronized Transcript scrollback() {
        return screen.transcript();
    }

    private void restart() {
        screen.resetModes();
        decoder = new Decoder(type, screen);
    }

    private void change(Runnable change) {
        synchronized (this) {
            change.run();
            changed();
        }
        watcher.run();
    }

    private boolean changed() {
        version++;
        boolean news = seen;
        seen = false;
        return news;
    }
}
