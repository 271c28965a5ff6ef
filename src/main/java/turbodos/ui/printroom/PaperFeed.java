package turbodos.ui.printroom;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import turbodos.kernel.print.PrintService;
import turbodos.machine.Printing;
import turbodos.paper.Printout;
import turbodos.paper.TrayJob;

/** Follows one printer's platen and sets what is new on it into lines. It is polled on one thread. */
final class PaperFeed {
    /** More of a job's paper. A stretch that begins at line 0 replaces all. */
    record Advance(String name, char printer, PaperView.Stretch stretch, boolean begun, boolean finished) {
        boolean isOf(TrayJob job) {
            return job.printer() == printer && job.name().equals(name);
        }
    }

    private static final int NONE = -1;
    private final Printing printing;
    private final long[] serials = new long[PrintService.PRINTERS];
    private final AtomicInteger wanted = new AtomicInteger(NONE);
    private int printer;
    private int seen;
    private boolean finished = true;
    private Printout printout = new Printout();
    private Optional<Advance> last = Optional.empty();

    PaperFeed(Printing printing) {
        this.printing = printing;
    }

    /** Turns to a printer, from the top of its latest job. For any thread. */
    void turnTo(int number) {
        wanted.set(number);
    }

    /** The same value as before unless the paper has moved. Once a job has finished, the next printer that begins one is followed. */
    Optional<Advance> poll() {
        int next = wanted.getAndSet(NONE);
        for (int other = 0; other < serials.length && next == NONE && finished; other++) {
            if (printing.paper(other, serials[other], Integer.MAX_VALUE).serial() != serials[other]) {
                next = other;
            }
        }
        if (next != NONE) {
            printer = next;
        }
        Printing.Sheet sheet = printing.paper(printer, serials[printer], next == NONE ? seen : 0);
        boolean begun = next != NONE || sheet.serial() != serials[printer];
        if (sheet.serial() == 0 || (!begun && !sheet.bytes().hasRemaining() && sheet.finished() == finished)) {
            return last;
        }
        if (begun) {
            printout = new Printout();
        }
        int first = printout.finishedLines();
        serials[printer] = sheet.serial();
        seen = sheet.offset() + sheet.bytes().remaining();
        finished = sheet.finished();
        for (ByteBuffer bytes = sheet.bytes(); bytes.hasRemaining(); ) {
            printout.write(bytes.get());
        }
        last = Optional.of(new Advance(
                sheet.name(), (char) ('A' + printer), new PaperView.Stretch(printout, first), begun, finished));
        return last;
    }
}
