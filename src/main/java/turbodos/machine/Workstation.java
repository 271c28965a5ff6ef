package turbodos.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import turbodos.commands.Commands;
import turbodos.kernel.Master;
import turbodos.kernel.Peripherals;
import turbodos.kernel.Processor;
import turbodos.kernel.console.ConsoleDevice;
import turbodos.kernel.print.PrintService;
import turbodos.kernel.process.TimeSource;
import turbodos.paper.Tray;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;

/** One running workstation. */
public final class Workstation implements AutoCloseable {
    private final Path home;
    private final NoticeBoard notices = new NoticeBoard();
    private final SettingsStore settings;
    private final Master master;
    private final Drives drives;
    private final DriveMemory driveMemory;
    private final Printing printing;
    private final Links links;
    private boolean closed;
    private boolean whole = true;

    /** Nothing is made in the data folder until there is something to keep there. */
    public Workstation(Path home, TimeSource time) {
        this.home = home;
        settings = new SettingsStore(home.resolve("settings.properties"), notices::post);
        Tray tray = new Tray(home.resolve("tray"));
        List<PaperPrinter> printers = new ArrayList<>();
        for (int number = 0; number < PrintService.PRINTERS; number++) {
            printers.add(new PaperPrinter(number, tray));
        }
        master = new Master(new Peripherals(
                time,
                new Commands(),
                printers::get,
                new QueueFiles(home.resolve("queues"), notices::post),
                notices::post));
        drives = new Drives(master, home);
        driveMemory = new DriveMemory(drives, settings, notices::post);
        printing = new Printing(master, tray, printers);
        links = new Links(master, drives, printing);
        master.housekeeper().start();
    }

    public Workstation(Path home) {
        this(home, TimeSource.HOST);
    }

    public Path home() {
        return home;
    }

    public SettingsStore settings() {
        return settings;
    }

    public Drives drives() {
        return drives;
    }

    /** The disks of the last start, and the shelf. It does nothing until it is started. */
    public DriveMemory driveMemory() {
        return driveMemory;
    }

    public FileDesk files() {
        return new FileDesk(master);
    }

    public Printing printing() {
        return printing;
    }

    public BufferControl buffers() {
        return new BufferControl(master);
    }

    public Links links() {
        return links;
    }

    /** Says who gets what the machine has to tell: on any thread, and at once for what it has told already. Quick. */
    public void onNotice(Consumer<String> listener) {
        notices.listen(listener);
    }

    /** Boots if it has not; the reason if it cannot. A seat does this itself, and keeps trying. */
    public Optional<String> boot() {
        return master.startup().boot().isPresent()
                ? Optional.empty()
                : Optional.of(master.startup().problem());
    }

    /** Starts a slave with a terminal of its own. */
    public Seat addSeat(TerminalType type) throws IOException {
        Terminal terminal = new Terminal(type);
        Seat seat = new Seat(addSlave(terminal::write, "window", null), terminal);
        seat.processor().start();
        return seat;
    }

    /**
     * Makes a slave on some other console. The caller starts it.
     *
     * @param script a command string to run in place of the prompt
     */
    public Processor addSlave(ConsoleDevice device, String place, @Nullable String script) throws IOException {
        return master.slaves().add(new Processor.Setup(device, place, script, false));
    }

    /** Every slave that is running, Telnet clients included. Quick. */
    public List<Processor> slaves() {
        return master.slaves().all();
    }

    /** Who is logged on where, running what, and holding or waiting for which lock. */
    public List<Processor.Status> users() {
        return slaves().stream().flatMap(slave -> slave.status().stream()).toList();
    }

    /**
     * Starts the system anew, ending every program.
     *
     * @param builtIn with the default system, whatever OSMASTER.SYS says: the way back from one that is no good
     */
    public void coldStart(boolean builtIn) {
        master.coldStart(builtIn);
    }

    /** Has the workstation closed in good order when the process is told to end. */
    public void closeOnExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
    }

    /** Ends every program, writes the buffers and lets go of the disks. Print jobs that are queued stay so. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        links.close();
        master.halt();

        whole = drives.close();
        settings.save();
    }

    /** After closing: false if a disk could not be written. A notice has said where its data went. */
    public synchronized boolean closedWhole() {
        return whole;
    }

    Master master() {
        return master;
    }
}
