package turbodos.kernel;

import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;

/** A caller with no console, such as the window or another master. Its disk errors are thrown. */
public final class Visitor {
    private final Caller caller;
    private final FileManager files;
    private final DiskManager disks;

    public Visitor(Master master, String name, DiskAccess.Manner manner) {
        this(master, name, Caller.NO_SLAVE, manner);
    }

    public Visitor(Master master, String name, int slave, DiskAccess.Manner manner) {
        caller = new Caller(name, slave, new Signals(master.time()));
        DiskAccess access = new DiskAccess(master.storage(), caller, manner, Faults.Policy.THROW);
        files = new FileManager(access);
        disks = new DiskManager(access);
    }

    public Caller caller() {
        return caller;
    }

    public FileManager files() {
        return files;
    }

    public DiskManager disks() {
        return disks;
    }
}
