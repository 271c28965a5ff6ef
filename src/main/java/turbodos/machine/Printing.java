package turbodos.machine;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.Master;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.print.PrintService;
import turbodos.kernel.print.PrintSnapshot;
import turbodos.kernel.print.PrinterDevice;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.paper.Tray;

/** The printers, queues and paper, by the same code as the PRINTER and QUEUE commands. */
public final class Printing {
    /**
     * The latest job on a printer's platen, or the part of it that is new.
     *
     * @param serial rises with each job; 0 before the first
     * @param offset where in the job the bytes begin
     */
    public record Sheet(long serial, String name, String owner, int offset, ByteBuffer bytes, boolean finished) {}

    private final Master master;
    private final PrintService service;
    private final Tray tray;
    private final List<PaperPrinter> printers;

    Printing(Master master, Tray tray, List<PaperPrinter> printers) {
        this.master = master;
        this.tray = tray;
        this.printers = printers;
        service = master.printing();
    }

    public PrintSnapshot snapshot() {
        return service.snapshot();
    }

    /** The finished jobs. Quick. */
    public Tray tray() {
        return tray;
    }

    /** What a printer has printed since the caller had seen so many bytes of the job with this serial. Quick. */
    public Sheet paper(int printer, long serial, int seen) {
        return printers.get(printer).since(serial, seen);
    }

    public void order(int printer, PrintCalls.Order order) {
        service.order(printer, order);
    }

    /** Gives a printer a queue, or {@link PrintCalls#NO_QUEUE} to take it offline. */
    public void assign(int printer, int queue) {
        service.assign(printer, queue);
    }

    /** Moves a queued or held job to the end of a queue; false if it is being written, printing or gone. */
    public boolean requeue(long job, int queue) {
        return service.requeue(job, queue);
    }

    /** Ends a job that a program is still writing. Quick. */
    public void endJob(long job) {
        service.endJob(job);
    }

    /** Ends each job that has been silent for so long; zero, as at first, never does. Quick. */
    public void endJobsAfter(Duration silence) {
        master.housekeeper().endJobsAfter(silence);
    }

    /** In characters a second; 0, as at first, prints at once. Quick. */
    public void speed(int charactersPerSecond) {
        service.speed(charactersPerSecond);
    }

    /** Appends a printer's bytes to a host file as they are printed; null for none. */
    public void toFile(int printer, @Nullable Path file, boolean alsoOnPaper) {
        printers.get(printer).file(file, alsoOnPaper);
    }

    /** Hands a printer's jobs to another device, from the next on; null takes them back. */
    void forward(int printer, @Nullable PrinterDevice device) {
        printers.get(printer).link(device);
    }

    /** Waits until no printer has anything left that it could print. */
    public void drain() {
        Caller waiter = new Caller("shutdown", Caller.NO_SLAVE, new Signals(master.time()));
        waiter.signals().enter();
        try {
            service.awaitDrained(waiter);
        } finally {
            waiter.signals().leave();
        }
    }
}
