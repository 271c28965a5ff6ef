package turbodos.kernel;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import turbodos.kernel.api.CommandTable;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.comm.CommChannel;
import turbodos.kernel.files.Storage;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.print.PrintService;
import turbodos.kernel.process.MasterLock;
import turbodos.kernel.process.TimeSource;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.Resident;

/** The master: it owns the disks, buffers, interlocks and printers, and starts and resets the slaves. */
public final class Master {
    private final Peripherals peripherals;
    private final MasterLock lock = new MasterLock();
    private final MemoryManager memory = new MemoryManager(Resident.BASE);
    private final Storage storage;
    private final PrintService printing;
    private final List<CommChannel> channels = new ArrayList<>();
    private final Startup startup;
    private final Slaves slaves;
    private final Mailboxes mailboxes = new Mailboxes(lock);
    private final MasterConsole masterConsole;
    private final Housekeeper housekeeper;
    private volatile Duration clockOffset = Duration.ZERO;

    public Master(Peripherals peripherals) {
        this.peripherals = peripherals;
        Configuration standard = Configuration.standard();
        BufferCache cache = new BufferCache(
                standard.value(Parameter.NMBUFS), 128 << standard.value(Parameter.BUFSIZ), this::backgroundFault);
        storage = new Storage(lock, cache, memory, peripherals.notices());
        printing = new PrintService(
                storage,
                memory,
                peripherals.printers(),
                peripherals.queueStore(),
                peripherals.time(),
                peripherals.notices());
        for (int number = 0; number < CommChannel.CHANNELS; number++) {
            channels.add(new CommChannel(number, peripherals.notices()));
        }
        startup = new Startup(this);
        slaves = new Slaves(this);
        masterConsole = new MasterConsole(this);
        housekeeper = new Housekeeper(this);
    }

    public MasterLock lock() {
        return lock;
    }

    public MemoryManager memory() {
        return memory;
    }

    public Storage storage() {
        return storage;
    }

    public PrintService printing() {
        return printing;
    }

    public List<CommChannel> channels() {
        return Collections.unmodifiableList(channels);
    }

    public Startup startup() {
        return startup;
    }

    public Slaves slaves() {
        return slaves;
    }

    public Mailboxes mailboxes() {
        return mailboxes;
    }

    public Housekeeper housekeeper() {
        return housekeeper;
    }

    public TimeSource time() {
        return peripherals.time();
    }

    public void notice(String text) {
        peripherals.notices().accept(text);
    }

    /** Starts the whole system anew: from the disks, or with the built-in default if those are the trouble. */
    public void coldStart(boolean builtIn) {
        lock.run(() -> {
            startup.forget(builtIn);
            slaves.all().forEach(Processor::reset);
        });
        masterConsole.reset();
    }

    /** Ends every program and stops the printers. The caller then writes the buffers. */
    public void halt() {
        storage.gate().shut(false);
        slaves.stopAll();
        masterConsole.stop();
        printing.halt();
        housekeeper.stop();
        channels.forEach(channel -> channel.connectTo(""));
    }

    CommandTable commands() {
        return peripherals.commands();
    }

    MasterConsole masterConsole() {
        return masterConsole;
    }

    LocalDateTime now() {
        return time().now().plus(clockOffset);
    }

    void setTime(LocalDateTime wanted) {
        clockOffset = Duration.between(time().now(), wanted);
    }

    private void backgroundFault(DiskFault fault) {
        housekeeper.report(fault);
    }
}
