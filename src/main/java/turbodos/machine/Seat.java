package turbodos.machine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import turbodos.kernel.Processor;
import turbodos.kernel.calls.Probe;
import turbodos.terminal.Arrow;
import turbodos.terminal.Terminal;

/** A slave with a terminal, as the window sees it. Every method is quick. */
public final class Seat {
    private final Processor processor;
    private final Terminal terminal;

    Seat(Processor processor, Terminal terminal) {
        this.processor = processor;
        this.terminal = terminal;
        terminal.onReply(processor.keyboard()::reply);
    }

    public int number() {
        return processor.number();
    }

    public Terminal terminal() {
        return terminal;
    }

    /** The slave itself, for the debugger and for its status. */
    public Processor processor() {
        return processor;
    }

    /** A key that was pressed. It may raise attention, or answer it. */
    public void type(int key) {
        processor.keyboard().type(key);
    }

    /** An arrow key, as the given bytes: the terminal's or WordStar's. It recalls lines at the prompt, and never raises attention. */
    public void arrow(Arrow arrow, byte[] bytes) {
        processor.keyboard().arrow(arrow, bytes);
    }

    /** Types text as fast as the program takes it, losing none. Line ends become Return; what is not ASCII becomes a question mark. */
    public void paste(String text) {
        processor.keyboard().feed(text.replaceAll("\r\n|\n", "\r").getBytes(US_ASCII));
    }

    /** The characters of a paste that are still to go. */
    public int pasting() {
        return processor.keyboard().backlog();
    }

    public void cancelPaste() {
        processor.keyboard().cancelFeed();
    }

    /** Runs a command string as if it were typed; false, with nothing done, unless the slave is at its prompt. */
    public boolean command(String line) {
        if (!processor.atPrompt()) {
            return false;
        }
        paste((char) ('X' - '@') + line + "\r");
        return true;
    }

    /** Raises attention, even in a busy loop; or resumes, if it is raised. */
    public void attention() {
        if (suspended()) {
            processor.signals().suspend(false);
        } else {
            processor.keyboard().attention();
        }
    }

    public boolean suspended() {
        return processor.signals().suspended();
    }

    /** Whether the debugger keeps its program stopped. */
    public boolean heldByDebugger() {
        Probe probe = processor.pace().probe();
        return probe != null && probe.holding();
    }

    public void abort() {
        processor.abort();
    }

    /** Resets and reloads this slave alone. */
    public void reset() {
        processor.reset();
    }

    /** In MHz; 0 is unlimited. */
    public void speed(double megahertz) {
        processor.pace().megahertz(megahertz);
    }

    /** The T-states run so far; two readings give the real rate. */
    public long tStates() {
        return processor.pace().tStates();
    }

    /** Ends the slave: its files are closed and its locks freed. */
    public void close() {
        processor.stop();
    }
}
