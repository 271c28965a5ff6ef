package turbodos.kernel.console;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;
import turbodos.terminal.Arrow;

/**
 * The keys on their way to a program. Typed keys are there at once and may raise attention. Fed text (a paste, a
 * pipe) is offered a byte at a time, only when the program waits or polls idly, because many programs throw away a
 * key that they find while working.
 */
public final class KeyQueue {
    /** Marks the first byte of the Up key's sequence, for the line editor. */
    static final int UP = 0x100;

    static final int DOWN = 0x200;

    /** Marks a byte of an arrow key that the command line should pass over. */
    static final int SKIP = 0x400;

    private static final int TYPE_AHEAD = 1 << 16;
    private static final int RESET_KEY = 0x1F;

    /** What attention asks of the console. They run on the processor's thread. */
    interface Responses {
        void beep();

        void toggleEcho();

        void endPrintJob();
    }

    private final Signals signals;
    private final Deque<Integer> typed = new ArrayDeque<>();
    private final Deque<ByteBuffer> fed = new ArrayDeque<>();
    private @Nullable Responses responses;
    private int attentionKey = 0x13;
    private int previous;
    private int backlog;
    private boolean offered;
    private boolean piped;
    private boolean ended;
    private volatile boolean ready;
    private volatile boolean raw;

    public KeyQueue(Signals signals) {
        this.signals = signals;
    }

    /** A key that a person pressed. */
    public synchronized void type(int key) {
        boolean reset = key == RESET_KEY && previous == RESET_KEY;
        previous = reset ? 0 : key;
        if (reset) {
            signals.raise(Unwind.Reason.RESET);
        } else if (signals.suspended()) {
            respond(key);
        } else if (key == attentionKey && !raw) {
            attention();
        } else {
            add(key);
        }
    }

    /** An arrow key, as the bytes that the terminal sends for it. It never raises attention. */
    public synchronized void arrow(Arrow arrow, byte[] bytes) {
        int mark = arrow == Arrow.UP ? UP : arrow == Arrow.DOWN ? DOWN : SKIP;
        for (int i = 0; i < bytes.length; i++) {
            add((i == 0 ? mark : SKIP) | (bytes[i] & 0xFF));
        }
    }

    /** A byte that the terminal itself sends, in answer to a request. */
    public synchronized void reply(int b) {
        add(SKIP | b);
    }

    /** Suspends the program, whatever it is doing, until an attention response is typed. */
    public synchronized void attention() {
        signals.suspend(true);
        ask(Responses::beep);
    }

    /** Adds text to be offered as the program wants it. */
    public synchronized void feed(byte[] bytes) {
        if (bytes.length > 0) {
            fed.add(ByteBuffer.wrap(bytes.clone()));
        }
        backlog += bytes.length;
        signals.wake();
    }

    /** The fed bytes that are still to be read. */
    public synchronized int backlog() {
        return backlog;
    }

    /** The typed keys that are still to be read. */
    public synchronized int typedAhead() {
        return typed.size();
    }

    public synchronized void cancelFeed() {
        fed.clear();
        backlog = 0;
        offered = false;
        ready = !typed.isEmpty();
    }

    /** Says that what is fed is a script, which outlives an abort as a paste does not. */
    public synchronized void piped() {
        piped = true;
    }

    /** No more will come. */
    public synchronized void endInput() {
        ended = true;
        signals.wake();
    }

    public boolean ready() {
        return ready;
    }

    /** The program is waiting, or polling idly: the next fed byte becomes ready, and stays so until it is read. */
    public synchronized boolean offer() {
        offered = !fed.isEmpty();
        ready = offered || !typed.isEmpty();
        return ready;
    }

    /** Whether no key will ever come. */
    public synchronized boolean exhausted() {
        return ended && typed.isEmpty() && fed.isEmpty();
    }

    /** While a program reads raw, the attention character is its own. */
    void raw(boolean on) {
        if (raw != on) {
            raw = on;
        }
    }

    synchronized void connect(Responses console, int attention) {
        responses = console;
        attentionKey = attention;
    }

    /** The key that is ready, with its marks; -1 if none is. What is typed after an abort is for whatever runs next. */
    public synchronized int take() {
        if (signals.stopping()) {
            return -1;
        }
        int key = -1;
        if (!typed.isEmpty()) {
            key = typed.remove();
        } else if (offered) {
            key = fed.element().get() & 0xFF;
            if (!fed.element().hasRemaining()) {
                fed.remove();
            }
            backlog--;
            offered = false;
        }
        ready = offered || !typed.isEmpty();
        return key;
    }

    /** Puts back the key just taken, if input is piped; false if it is a person's. */
    synchronized boolean returnToScript(int key) {
        if (piped) {
            fed.addFirst(ByteBuffer.wrap(new byte[] {(byte) key}));
            backlog++;
        }
        return piped;
    }

    /** After an abort or a reset, what was typed or pasted ahead is no longer meant. */
    public synchronized void discard() {
        typed.clear();
        if (!piped) {
            cancelFeed();
        }
        ready = offered;
    }

    private void respond(int key) {
        switch (key) {
            case 'C' - '@' -> {
                discard();
                signals.raise(Unwind.Reason.ABORT);
            }
            case 'P' - '@' -> ask(Responses::toggleEcho);
            case 'L' - '@' -> ask(Responses::endPrintJob);
            default -> {
                if (key != attentionKey && key != 'Q' - '@' && key != '^' - '@') {
                    ask(Responses::beep);
                    return;
                }
            }
        }
        signals.suspend(false);
    }

    private void ask(Consumer<Responses> errand) {
        Responses console = responses;
        if (console != null) {
            signals.post(() -> errand.accept(console));
        }
    }

    private void add(int key) {
        if (typed.size() < TYPE_AHEAD) {
            typed.add(key);
        }
        ready = true;
        signals.wake();
    }
}
