package turbodos.kernel.print;

import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.process.Caller;

/** One of the sixteen printers. The master's lock guards it. */
final class Printer {
    final int number;
    final PrinterDevice device;
    int queue;
    boolean stopped;

    /** The job being de-spooled. */
    @Nullable
    PrintJob job;

    /** An order that the de-spooler has yet to carry out: BEGIN or TERMINATE. */
    PrintCalls.@Nullable Order order;

    /** Who is printing to it directly. */
    @Nullable
    Caller direct;

    Printer(int number, PrinterDevice device) {
        this.number = number;
        this.device = device;
        queue = number;
    }

    boolean serves(int wanted) {
        return queue == wanted && !stopped;
    }

    @Override
    public String toString() {
        return "printer " + (char) ('A' + number);
    }
}
