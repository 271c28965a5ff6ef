package turbodos.kernel.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.files.Storage;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.MasterLock;
import turbodos.kernel.process.TimeSource;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;

/** The master's printers and queues. Every method takes the master's lock. */
public final class PrintService {
    public static final int PRINTERS = 16;

    private final Storage storage;
    private final MasterLock lock;
    private final PrintQueues queues;
    private final TimeSource time;
    private final Consumer<String> notices;
    private final List<Printer> printers = new ArrayList<>();
    private final Map<Printer, Despooler> despoolers = new HashMap<>();
    private final Set<Spooler> spoolers = new CopyOnWriteArraySet<>();
    private final AtomicLong jobNumbers = new AtomicLong();
    private final AtomicIntegerArray fileNumbers = new AtomicIntegerArray(PrintCalls.NO_QUEUE + 1);
    private volatile int speed;
    private boolean running;

    public PrintService(
            Storage storage,
            MemoryManager memory,
            IntFunction<PrinterDevice> devices,
            QueueStore store,
            TimeSource time,
            Consumer<String> notices) {
        this.storage = storage;
        this.time = time;
        this.notices = notices;
        lock = storage.lock();
        queues = new PrintQueues(storage, memory, store);
        for (int number = 0; number < PRINTERS; number++) {
            printers.add(new Printer(number, devices.apply(number)));
        }
    }

    /** Assigns the printers as a system that starts says. Without the spooler module nothing is de-spooled. */
    public void configure(Configuration configuration) {
        change(() -> {
            running = configuration.has(SystemModule.SPOOLR);
            for (Printer printer : printers) {
                int queue = configuration.text(Parameter.DSPPAT).charAt(printer.number);
                printer.queue = queue == 0 || !running ? PrintCalls.NO_QUEUE : queue - 1;
                printer.stopped = false;
            }
        });
    }

    /** Characters a second; 0 prints at once. */
    public void speed(int charactersPerSecond) {
        speed = charactersPerSecond;
    }

    public PrintCalls.PrinterState state(int printer) {
        return lock.call(() -> new PrintCalls.PrinterState(printers.get(printer).queue, printers.get(printer).stopped));
    }

    public void assign(int printer, int queue) {
        change(() -> printers.get(printer).queue = queue);
    }

    public void order(int number, PrintCalls.Order order) {
        change(() -> {
            Printer printer = printers.get(number);
            if (order != PrintCalls.Order.TERMINATE) {
                printer.stopped = order != PrintCalls.Order.GO;
            }
            if (printer.job != null && (order == PrintCalls.Order.BEGIN || order == PrintCalls.Order.TERMINATE)) {
                printer.order = order;
            }
        });
    }

    /** Puts a job that is held or waiting at the end of a queue; false if it is printing or gone. */
    public boolean requeue(long number, int queue) {
        return lock.call(() -> {
            Optional<PrintJob> found = queues.jobs().stream()
                    .filter(job -> job.number == number && job.printer < 0)
                    .findFirst();
            found.ifPresent(job -> {
                queues.remove(job);
                submit(new PrintJob(number, job.drive, job.file.in(queue)));
            });
            return found.isPresent();
        });
    }

    /** Ends a job that a program is still writing. */
    public void endJob(long number) {
        for (Spooler spooler : spoolers) {
            spooler.writing().filter(job -> job.number() == number).ifPresent(job -> spooler.requestEnd());
        }
    }

    /** Ends the jobs to which nothing has been printed for so long. */
    public void endSilentJobs(long nanos) {
        for (Spooler spooler : spoolers) {
            if (spooler.silentFor(time.nanos(), nanos)) {
                spooler.requestEnd();
            }
        }
    }

    /** Queues again what was queued from a disk that has just been mounted. */
    public void diskArrived(int drive) {
        lock.run(() -> queues.remembered(drive).forEach(file -> submit(new PrintJob(nextJobNumber(), drive, file))));
    }

    /** Whether a caller is one of the printers. */
    public boolean despools(Caller caller) {
        return printers.stream().anyMatch(printer -> printer.toString().equals(caller.name()));
    }

    /** Takes a disk's jobs out of the queues until it comes back. */
    public void diskLeaving(int drive) {
        change(() -> {
            queues.drop(job -> job.drive == drive);
            for (Printer printer : printers) {
                if (printer.job != null && printer.job.drive == drive) {
                    printer.order = PrintCalls.Order.TERMINATE;
                }
            }
        });
    }

    /** Waits until no printer has anything that it could print. */
    public void awaitDrained(Caller caller) {
        lock.run(
                () -> lock.await(caller, "the printers", () -> printers.stream().noneMatch(this::hasWork)));
    }

    public PrintSnapshot snapshot() {
        return lock.call(() -> {
            List<PrintSnapshot.Job> jobs = new ArrayList<>();
            queues.jobs().forEach(job -> jobs.add(job.view()));
            spoolers.forEach(spooler -> spooler.writing().ifPresent(jobs::add));
            return new PrintSnapshot(
                    printers.stream()
                            .map(printer -> new PrintSnapshot.PrinterView(
                                    printer.number,
                                    printer.queue,
                                    printer.stopped,
                                    printer.job != null || printer.direct != null))
                            .toList(),
                    List.copyOf(jobs));
        });
    }

    /** Stops de-spooling for good. A job that was printing stays queued. */
    public void halt() {
        List<Despooler> all = lock.call(() -> {
            running = false;
            return List.copyOf(despoolers.values());
        });
        all.forEach(Despooler::stop);
    }

    void submit(PrintJob job) {
        change(() -> queues.add(job));
    }

    /** Waits until a printer is free and has printed what was queued before, and takes it. */
    Printer takeDirect(Caller caller, int number) {
        Printer printer = printers.get(number);
        lock.run(() -> {
            lock.await(caller, printer, () -> printer.direct == null && printer.job == null && !hasWork(printer));
            printer.direct = caller;
        });
        return printer;
    }

    void releaseDirect(Printer printer) {
        change(() -> printer.direct = null);
    }

    /** A printer that is taking jobs from a queue; -1 if none is. */
    int serving(int queue) {
        return lock.call(() -> printers.stream()
                .filter(printer -> queue != PrintCalls.NO_QUEUE && printer.serves(queue))
                .mapToInt(printer -> printer.number)
                .findFirst()
                .orElse(-1));
    }

    Set<Spooler> spoolers() {
        return spoolers;
    }

    long nextJobNumber() {
        return jobNumbers.incrementAndGet();
    }

    /** From 1 to 999, and round again. */
    int nextFileNumber(int queue) {
        return fileNumbers.updateAndGet(queue, last -> last % 999 + 1);
    }

    int speed() {
        return speed;
    }

    Storage storage() {
        return storage;
    }

    PrintQueues queues() {
        return queues;
    }

    void notice(String text) {
        notices.accept(text);
    }

    private boolean hasWork(Printer printer) {
        if (printer.job != null) {
            return !printer.stopped || printer.order != null;
        }
        return running && queues.next(printer) != null;
    }

    /** Makes a change, starts the de-spoolers that it gives work to, and wakes those who wait. */
    private void change(Runnable change) {
        lock.run(() -> {
            change.run();
            for (Printer printer : printers) {
                if (running && hasWork(printer)) {
                    despoolers.computeIfAbsent(printer, unused -> new Despooler(this, printer, time));
                }
            }
            lock.changed();
        });
    }
}
