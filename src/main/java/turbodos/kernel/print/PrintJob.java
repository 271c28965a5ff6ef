package turbodos.kernel.print;

import java.util.concurrent.atomic.AtomicInteger;
import turbodos.kernel.api.PrintCalls;

/** A print file in a drive, on its way through a queue. */
final class PrintJob {
    final long number;
    final int drive;
    PrintFile file;

    /** Terminated, or never queued: it waits to be queued by hand. */
    boolean held;

    /** The printer that has it, or -1. */
    int printer = -1;

    final AtomicInteger printed = new AtomicInteger();

    PrintJob(long number, int drive, PrintFile file) {
        this.number = number;
        this.drive = drive;
        this.file = file;
        held = file.queue() == PrintCalls.NO_QUEUE;
    }

    String name() {
        return file.id().user() + String.valueOf((char) ('A' + drive)) + ":"
                + file.id().name();
    }

    PrintSnapshot.Job view() {
        PrintSnapshot.State state = printer >= 0
                ? PrintSnapshot.State.PRINTING
                : held ? PrintSnapshot.State.HELD : PrintSnapshot.State.QUEUED;
        return new PrintSnapshot.Job(
                number, name(), file.owner(), state, file.queue(), printer, file.length(), printed.get());
    }
}
