package turbodos.kernel.api;

import java.util.List;

/** Print routing, the spooler and the printers. */
public interface PrintCalls {
    /** As a queue: none. A print file is then not queued, and a printer is offline. */
    int NO_QUEUE = 0x10;

    /** Leaves a value as it is. */
    int KEEP = 0xFF;

    /** Where printed output goes, in the order of function 101's codes. */
    enum Mode {
        DIRECT,
        SPOOLED,
        CONSOLE,
        OFF;

        public static final List<Mode> BY_CODE = List.of(values());
    }

    /** What a printer can be told, in the order of function 103's codes. */
    enum Order {
        GO,
        STOP,
        BEGIN,
        TERMINATE;

        public static final List<Order> BY_CODE = List.of(values());
    }

    /** The mode, the printer (direct) or queue (spooled), and the spool drive. */
    record Route(Mode mode, int target, int drive) {}

    /** A printer's queue and whether it is stopped. */
    record PrinterState(int queue, boolean stopped) {}

    /** Function 5. */
    void print(int character);

    /** Functions 101 and 102. */
    Route route();

    /** Ends the print job and routes what follows (functions 101 and 102). */
    boolean setRoute(Route route);

    /** Function 103. */
    PrinterState printer(int printer);

    /** Gives a printer a queue, or {@link #NO_QUEUE}, from the end of its current job (function 103). */
    boolean assign(int printer, int queue);

    /** Function 103. */
    boolean order(int printer, Order order);

    /** Queues a file of a user area (function 104). */
    boolean queue(Fcb file, int user, int queue, boolean deleteAfter);
}
