package turbodos.kernel.print;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.process.Caller;
import turbodos.media.cpm.FileId;

/** One processor's printed output, on its way to a print file, a printer, the console or nowhere. */
public final class Spooler {
    /** The console, as far as the spooler needs it. */
    public interface Operator {
        void show(int character);

        void tell(String message);

        /** Tells of something that stops printing, and returns once the person says to try again. */
        void askToRetry(String message);
    }

    private record Open(long number, SpoolFile file, PrintCalls.Route route, int user) {}

    private final PrintService service;
    private final Caller caller;
    private final Caller writer;
    private final FileManager files;
    private final DirectPrinting direct;
    private final Operator operator;
    private final int endCharacter;
    private PrintCalls.Route route;
    private volatile @Nullable Open open;
    private volatile boolean inJob;
    private volatile long lastByte;

    /** The printer that takes the rest of a job for which the spool drive had no room; -1 if none. */
    private int overflow = -1;

    private boolean toldFull;
    private boolean busy;

    public Spooler(PrintService service, Caller caller, PrintCalls.Route route, int endCharacter, Operator operator) {
        this.service = service;
        this.caller = caller;
        this.route = route;
        this.endCharacter = endCharacter;
        this.operator = operator;
        writer = new Caller("the print job of " + caller.name(), caller.slave(), caller.signals());
        files = new FileManager(
                new DiskAccess(service.storage(), writer, DiskAccess.Manner.IMMEDIATE, Faults.Policy.THROW));
        direct = new DirectPrinting(service, caller);
        service.spoolers().add(this);
    }

    public PrintCalls.Route route() {
        return route;
    }

    void route(PrintCalls.Route now) {
        endJob();
        route = now;
    }

    public void print(int character) {
        if (endCharacter != 0 && character == endCharacter) {
            endJob();
        } else if (route.mode() == PrintCalls.Mode.CONSOLE) {
            operator.show(character);
        } else if (route.mode() != PrintCalls.Mode.OFF) {
            send(route.mode() == PrintCalls.Mode.DIRECT ? route.target() : overflow, character);
        }
    }

    /** Function 108: to a printer, past the spooler. */
    public void printDirect(int printer, int character) {
        send(printer, character);
    }

    /** Closes and queues the print file, and lets go of any printer. */
    public void endJob() {
        if (busy) {
            return;
        }
        closeFile();
        direct.end();
        overflow = -1;
        toldFull = false;
        inJob = false;
    }

    /** The processor is going away. */
    public void close() {
        service.spoolers().remove(this);
        endJob();
    }

    /** From any thread. */
    void requestEnd() {
        caller.signals().post(this::endJob);
    }

    boolean silentFor(long now, long nanos) {
        return inJob && now - lastByte >= nanos && !caller.signals().suspended();
    }

    Optional<PrintSnapshot.Job> writing() {
        return Optional.ofNullable(open)
                .map(job -> printJob(job).view())
                .map(job -> new PrintSnapshot.Job(
                        job.number(),
                        job.name(),
                        job.owner(),
                        PrintSnapshot.State.WRITING,
                        job.queue(),
                        -1,
                        job.size(),
                        0));
    }

    /** To a printer, or with -1 to the print file. Our own messages, echoed to the printer, are not sent. */
    private void send(int printer, int character) {
        if (busy) {
            return;
        }
        busy = true;
        try {
            if (printer >= 0) {
                toPrinter(printer, character);
            } else {
                spool(character);
            }
        } finally {
            busy = false;
            lastByte = caller.signals().time().nanos();
            inJob = open != null || direct.active();
        }
    }

    private void toPrinter(int printer, int character) {
        while (true) {
            try {
                direct.print(printer, character);
                return;
            } catch (IOException failure) {
                operator.askToRetry("Printer " + (char) ('A' + printer) + " failed: " + failure.getMessage() + ".");
            }
        }
    }

    /** With no room to spool, what is there is printed first; if that makes none, the rest is printed directly. */
    private void spool(int character) {
        for (String reason = put(character); reason != null; reason = put(character)) {
            boolean freesRoom = closeFile();
            String message = "Cannot spool to drive " + (char) ('A' + route.drive()) + ". " + reason;
            int printer = service.serving(route.target());
            if (printer < 0) {
                operator.askToRetry(message + " What was printed so far is kept.");
                continue;
            }
            if (!toldFull) {
                operator.tell(message + " Nothing is lost: the rest follows as the printer takes it.");
            }
            toldFull = true;
            if (freesRoom) {
                service.awaitDrained(caller);
            } else {
                overflow = printer;
                toPrinter(printer, character);
                return;
            }
        }
    }

    /** Null if the byte is in the print file; otherwise why not. */
    private @Nullable String put(int character) {
        try {
            Open job = open;
            if (job == null) {
                writer.user(caller.user());
                SpoolFile file = SpoolFile.create(
                        files, route.drive(), route.target(), () -> service.nextFileNumber(route.target()));
                if (file == null) {
                    return writer.takeRefusal();
                }
                job = new Open(service.nextJobNumber(), file, route, writer.user());
                open = job;
            }
            return job.file().put(character) ? null : writer.takeRefusal();
        } catch (DiskFault fault) {
            return Faults.sentence(fault);
        }
    }

    /** True if that made a job. */
    private boolean closeFile() {
        Open job = open;
        if (job == null) {
            return false;
        }
        try {
            job.file().close();
            if (job.file().length() == 0) {
                return false;
            }
            files.release();
            service.submit(printJob(job));
            return true;
        } catch (DiskFault fault) {
            service.notice(job.file().name() + " could not be finished. QUEUE prints what it holds. "
                    + Faults.sentence(fault));
            return false;
        } finally {
            open = null;
            files.release();
        }
    }

    private PrintJob printJob(Open job) {
        int queue = job.route().target();
        return new PrintJob(
                job.number(),
                job.route().drive(),
                new PrintFile(
                        new FileId(job.user(), job.file().name()),
                        caller.name(),
                        queue,
                        job.file().length(),
                        true,
                        queue != PrintCalls.NO_QUEUE));
    }
}
