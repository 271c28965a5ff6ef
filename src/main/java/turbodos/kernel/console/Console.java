package turbodos.kernel.console;

import java.util.List;
import turbodos.kernel.api.ConsoleCalls;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;

/** The console manager. The "direct" methods are the BIOS's; the others honour patched vectors and DO files. */
public final class Console implements ConsoleCalls {
    /** What the console needs of the rest of the system. */
    public interface Surroundings {
        void echoToPrinter(int character);

        void endPrintJob();

        /** The system is about to wait for the keyboard. */
        void awaitingKey();
    }

    private final ConsoleDevice device;
    private final KeyQueue keyboard;
    private final Signals signals;
    private final Redirection redirection;
    private final Surroundings surroundings;
    private final LineEditor editor = new LineEditor(this);
    private Vectors vectors = Vectors.NONE;
    private int column;
    private boolean lineUsed;
    private boolean echo;
    private boolean redirectionOffered;
    private long keysRead;
    private volatile boolean waiting;

    public Console(
            ConsoleDevice device,
            KeyQueue keyboard,
            Signals signals,
            int attentionKey,
            Redirection redirection,
            Surroundings surroundings) {
        this.device = device;
        this.keyboard = keyboard;
        this.signals = signals;
        this.redirection = redirection;
        this.surroundings = surroundings;
        keyboard.connect(
                new KeyQueue.Responses() {
                    @Override
                    public void beep() {
                        device.write(7);
                    }

                    @Override
                    public void toggleEcho() {
                        echo = !echo;
                    }

                    @Override
                    public void endPrintJob() {
                        surroundings.endPrintJob();
                    }
                },
                attentionKey);
    }

    /** Sets the vectors of the program that starts; between programs they are {@link Vectors#NONE}. */
    public void vectors(Vectors now) {
        vectors = now;
        redirectionOffered = false;
        keyboard.raw(false);
    }

    @Override
    public void write(int character) {
        if (character == '\t') {
            do {
                write(' ');
            } while (column % 8 != 0);
            return;
        }
        writeRaw(character);
        if (character == '\r') {
            column = 0;
        } else if (character == '\b') {
            column = Math.max(0, column - 1);
        } else if (character >= ' ' && character != 0x7F) {
            column++;
        }
        if (echo) {
            surroundings.echoToPrinter(character);
        }
    }

    @Override
    public void writeRaw(int character) {
        if (vectors.patched(Vectors.OUTPUT)) {
            vectors.call(Vectors.OUTPUT, character);
        } else {
            writeDirect(character);
        }
    }

    public void writeDirect(int character) {
        signals.check();
        device.write(character);
        if (character == '\n') {
            lineUsed = false;
            device.flush();
        } else if (character >= ' ') {
            lineUsed = true;
        }
    }

    /** Goes to the start of a line that has nothing on it. */
    public void freshLine() {
        if (lineUsed || column > 0) {
            print("\n");
        }
    }

    /** Stops the echo to the printer. */
    public void endEcho() {
        echo = false;
    }

    public void flush() {
        device.flush();
    }

    @Override
    public int read() {
        int key = readSilently();
        if (key >= ' ' || key == '\r' || key == '\n' || key == '\t' || key == '\b') {
            write(key);
        }
        return key;
    }

    @Override
    public int readSilently() {
        return nextKey() & 0xFF;
    }

    @Override
    public String readLine(int limit) {
        return editor.read(limit, List.of(), false);
    }

    /** Reads a line at the prompt, where Up and Down recall earlier ones. */
    public String readCommand(int limit, List<String> history) {
        return editor.read(limit, history, true);
    }

    @Override
    public boolean ready() {
        if (vectors.patched(Vectors.STATUS)) {
            return vectors.call(Vectors.STATUS, 0) != 0;
        }
        return keyboard.ready() || (redirectionOffered && redirection.hasInput());
    }

    /** Function 6's status. */
    public boolean readyRaw() {
        keyboard.raw(true);
        return vectors.patched(Vectors.STATUS) ? vectors.call(Vectors.STATUS, 0) != 0 : keyboard.ready();
    }

    /** Function 6's input. */
    public int readRaw() {
        return vectors.patched(Vectors.INPUT) ? vectors.call(Vectors.INPUT, 0) : readDirect();
    }

    public boolean readyDirect() {
        keyboard.raw(true);
        return keyboard.ready();
    }

    public int readDirect() {
        keyboard.raw(true);
        return awaitKey() & 0xFF;
    }

    /** A key from the person, never from a DO file or a program's routine: for the system's own questions. */
    public int readAnswer() {
        keyboard.raw(false);
        return awaitKey() & 0xFF;
    }

    /**
     * The program is polling idly, so it may have the next key that was held back; false if there is none.
     *
     * @param cooked whether it polls with function 11, and so reads from the DO file
     */
    public boolean offerKey(boolean cooked) {
        redirectionOffered = cooked && redirection.hasInput();
        if (redirectionOffered || keyboard.offer()) {
            return true;
        }
        surroundings.awaitingKey();
        return false;
    }

    public KeyQueue keyboard() {
        return keyboard;
    }

    /** How many keys have come from the keyboard. */
    public long keysRead() {
        return keysRead;
    }

    /** Whether the processor has nothing to do until a key comes. */
    public boolean waiting() {
        return waiting;
    }

    public void waiting(boolean now) {
        waiting = now;
    }

    int column() {
        return column;
    }

    /** The next key with its marks. */
    int nextKey() {
        keyboard.raw(false);
        redirectionOffered = false;
        if (redirection.hasInput()) {
            return redirection.nextInput();
        }
        return vectors.patched(Vectors.INPUT) ? vectors.call(Vectors.INPUT, 0) : awaitKey();
    }

    /** The same, but the end of piped input finishes a last line that lacks its newline. */
    int nextKeyOrReturn() {
        try {
            return nextKey();
        } catch (Unwind unwind) {
            if (unwind.reason() != Unwind.Reason.INPUT_ENDED) {
                throw unwind;
            }
            return '\r';
        }
    }

    private int awaitKey() {
        signals.check();
        try {
            while (true) {
                if (!keyboard.offer()) {
                    surroundings.awaitingKey();
                }
                while (!keyboard.offer()) {
                    if (keyboard.exhausted()) {
                        throw new Unwind(Unwind.Reason.INPUT_ENDED);
                    }
                    waiting = true;
                    signals.park();
                }
                waiting = false;
                int key = keyboard.take();
                if (key >= 0) {
                    keysRead++;
                    return key;
                }
                if (signals.stopping()) {
                    signals.park();
                }
            }
        } finally {
            waiting = false;
        }
    }
}
