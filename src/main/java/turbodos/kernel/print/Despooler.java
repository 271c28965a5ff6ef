package turbodos.kernel.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.MasterLock;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.TimeSource;
import turbodos.kernel.process.Unwind;

/** The process that feeds one printer from its queue. */
final class Despooler {
    private static final int END_OF_TEXT = 0x1A;
    private static final int STROKES_A_SECOND = 20;

    /** How one pass over a print file ended. */
    private enum End {
        PRINTED,
        MISSING,
        AGAIN,
        HELD
    }

    private final PrintService service;
    private final Printer printer;
    private final MasterLock lock;
    private final Signals signals;
    private final Caller caller;
    private final FileManager files;
    private final Thread thread;

    Despooler(PrintService service, Printer printer, TimeSource time) {
        this.service = service;
        this.printer = printer;
        lock = service.storage().lock();
        signals = new Signals(time);
        caller = new Caller(printer.toString(), Caller.NO_SLAVE, signals);
        files = new FileManager(
                new DiskAccess(service.storage(), caller, DiskAccess.Manner.BACKGROUND, Faults.Policy.THROW));
        thread = Threads.start(printer.toString(), this::work);
    }

    void stop() {
        signals.raise(Unwind.Reason.SHUTDOWN);
        Threads.join(thread, 2000);
    }

    private void work() {
        signals.enter();
        try {
            while (true) {
                PrintJob job = lock.call(this::take);
                End end = End.AGAIN;
                while (end == End.AGAIN) {
                    end = attempt(job);
                }
                finish(job, end);
            }
        } catch (Unwind shutdown) {
            files.release();
        } finally {
            signals.leave();
        }
    }

    private PrintJob take() {
        lock.await(
                caller, caller, () -> printer.direct == null && service.queues().next(printer) != null);
        PrintJob job = requireNonNull(service.queues().next(printer));
        job.printer = printer.number;
        printer.job = job;
        caller.user(job.file.id().user());
        caller.program(job.name());
        return job;
    }

    private End attempt(PrintJob job) {
        try {
            End order = obey();
            return order != null ? order : print(job);
        } catch (DiskFault fault) {
            if (lock.call(() -> service.queues().jobs().contains(job))) {
                service.notice(job.name() + " could not be printed and is held. " + Faults.sentence(fault));
            }
            return End.HELD;
        } catch (IOException failure) {
            service.notice(
                    "The " + printer + " has stopped: " + failure.getMessage() + ". When that is mended, PRINTER "
                            + (char) ('A' + printer.number) + " GO prints " + job.name() + " again.");
            service.order(printer.number, PrintCalls.Order.STOP);
            return End.AGAIN;
        }
    }

    private End print(PrintJob job) throws IOException {
        Fcb fcb = Fcb.of(job.drive, job.file.id().name());
        job.printed.set(0);
        if (!files.call(FileFunction.OPEN, fcb)) {
            return End.MISSING;
        }
        // Somebody's own file may have grown while it waited.
        if (!job.file.exact() && files.call(FileFunction.SIZE, fcb)) {
            lock.run(() -> job.file = job.file.measuring(fcb.randomRecord() * FileCalls.RECORD));
        }
        printer.device.begin(job.name(), job.file.owner());
        try {
            byte[] record = new byte[FileCalls.RECORD];
            while (job.printed.get() < job.file.length()
                    && files.call(FileFunction.READ_RANDOM, fcb.seek(job.printed.get() / record.length), record)
                            == FileCalls.OK) {
                int whole = Math.min(record.length, job.file.length() - job.printed.get());
                int length = job.file.exact() ? whole : textLength(record, whole);
                for (int at = 0; at < length; ) {
                    End order = obey();
                    if (order != null) {
                        return order;
                    }
                    at += stroke(job, record, at, length);
                }
                if (length < record.length) {
                    break;
                }
            }
            return End.PRINTED;
        } finally {
            printer.device.end();
        }
    }

    /** Prints as much as the printer's speed allows at one go. */
    private int stroke(PrintJob job, byte[] record, int from, int to) throws IOException {
        int speed = service.speed();
        int count = speed == 0 ? to - from : Math.min(to - from, Math.max(1, speed / STROKES_A_SECOND));
        printer.device.write(record, from, count);
        job.printed.addAndGet(count);
        if (speed > 0) {
            signals.sleep(count * 1_000_000_000L / speed);
        }
        return count;
    }

    /** Waits while the printer is stopped; how this pass must end, if an order has come. */
    private @Nullable End obey() {
        signals.check();
        return lock.call(() -> {
            lock.await(caller, caller, () -> !printer.stopped || printer.order != null);
            PrintCalls.Order order = printer.order;
            if (order == null) {
                return null;
            }
            printer.order = null;
            lock.changed();
            return order == PrintCalls.Order.BEGIN ? End.AGAIN : End.HELD;
        });
    }

    private void finish(PrintJob job, End end) {
        if (end == End.MISSING) {
            service.notice(job.name() + " was not printed: the file is gone, or somebody has it for themselves.");
        }
        try {
            if (end == End.PRINTED
                    && job.file.deleteAfter()
                    && lock.call(() -> service.queues().jobs().contains(job))) {
                files.call(FileFunction.DELETE, Fcb.of(job.drive, job.file.id().name()));
            }
        } catch (DiskFault fault) {
            service.notice(job.name() + " was printed but not deleted. " + Faults.sentence(fault));
        }
        files.release();
        lock.run(() -> {
            printer.job = null;
            printer.order = null;
            job.printer = -1;
            job.held = end == End.HELD;
            if (!job.held) {
                service.queues().remove(job);
            } else if (service.queues().jobs().contains(job)) {
                service.queues().changed(job.drive);
            }
            lock.changed();
        });
    }

    private static int textLength(byte[] record, int limit) {
        int length = 0;
        while (length < limit && record[length] != END_OF_TEXT) {
            length++;
        }
        return length;
    }
}
