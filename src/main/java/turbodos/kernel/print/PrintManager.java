package turbodos.kernel.print;

import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.process.Caller;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;
import turbodos.media.cpm.FileId;

/** One caller's print calls. */
public final class PrintManager implements PrintCalls {
    private final PrintService service;
    private final Spooler spooler;
    private final Caller caller;
    private final FileCalls files;
    private final boolean spooling;

    /** The last argument says whether the system has the spooler module. */
    public PrintManager(PrintService service, Spooler spooler, Caller caller, FileCalls files, boolean spooling) {
        this.service = service;
        this.spooler = spooler;
        this.caller = caller;
        this.files = files;
        this.spooling = spooling;
    }

    /** Where a system sends printed output at the start. */
    public static Route firstRoute(Configuration configuration, int systemDrive) {
        Mode mode = Mode.BY_CODE.get(configuration.value(Parameter.PRTMOD));
        if (mode == Mode.SPOOLED && !configuration.has(SystemModule.SPOOLR)) {
            mode = Mode.DIRECT;
        }
        int target = configuration.value(Parameter.QUEPTR) - 1;
        int drive = configuration.value(Parameter.SPLDRV);
        return new Route(
                mode, target >= 0 ? target : mode == Mode.SPOOLED ? NO_QUEUE : 0, drive == 0xFF ? systemDrive : drive);
    }

    /** Queues a file of the caller's user area, or a global one, that it is allowed to read. */
    public static boolean queue(
            PrintService service, Caller caller, FileCalls files, Fcb file, int queue, boolean deleteAfter) {
        int drive = file.drive(caller.drive());
        Fcb fcb = Fcb.of(drive, file.name());
        if (drive >= DiskCalls.DRIVES || file.name().isWild() || !files.call(FileFunction.SIZE, fcb)) {
            return caller.refuse("There is no file " + file.name() + ".");
        }
        PrintFile printFile = new PrintFile(
                new FileId(caller.user(), file.name()),
                caller.name(),
                queue,
                fcb.randomRecord() * FileCalls.RECORD,
                false,
                deleteAfter);
        service.submit(new PrintJob(service.nextJobNumber(), drive, printFile));
        return true;
    }

    @Override
    public void print(int character) {
        spooler.print(character);
    }

    @Override
    public Route route() {
        return spooler.route();
    }

    @Override
    public boolean setRoute(Route route) {
        if (route.mode() == Mode.SPOOLED && !hasSpooler()) {
            return false;
        }
        if (route.target() > NO_QUEUE
                || route.drive() >= DiskCalls.DRIVES
                || (route.mode() == Mode.DIRECT && route.target() == NO_QUEUE)) {
            return caller.refuse("Printers, queues and drives are A to P.");
        }
        spooler.route(route);
        return true;
    }

    @Override
    public PrinterState printer(int printer) {
        return service.state(printer);
    }

    @Override
    public boolean assign(int printer, int queue) {
        if (!hasSpooler()) {
            return false;
        }
        service.assign(printer, queue);
        return true;
    }

    @Override
    public boolean order(int printer, Order order) {
        if (!hasSpooler()) {
            return false;
        }
        service.order(printer, order);
        return true;
    }

    @Override
    public boolean queue(Fcb file, int user, int queue, boolean deleteAfter) {
        int own = caller.user();
        if (!hasSpooler() || (user != own && !caller.mayAdminister())) {
            return false;
        }
        caller.user(user);
        try {
            return queue(service, caller, files, file, queue, deleteAfter);
        } finally {
            caller.user(own);
        }
    }

    private boolean hasSpooler() {
        if (!caller.loggedOn()) {
            return caller.refuse("You have logged off.");
        }
        return spooling || caller.refuse("This system was generated without the spooler (SPOOLR).");
    }
}
