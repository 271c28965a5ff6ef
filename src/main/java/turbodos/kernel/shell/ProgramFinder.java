package turbodos.kernel.shell;

import java.util.Optional;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;
import turbodos.media.cpm.FileName;

/** Loads programs and DO files: from the drive that is named, or else the default drive and then the search drive. */
public final class ProgramFinder {
    private final FileManager files;
    private final DiskManager disks;
    private final Caller caller;
    private final int systemDrive;
    private final int searchDrive;
    private final boolean optimized;

    /** A file's bytes and where they were found. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    record Found(int drive, byte[] bytes) {}

    public ProgramFinder(
            FileManager files, DiskManager disks, Caller caller, Configuration configuration, int systemDrive) {
        this.files = files;
        this.disks = disks;
        this.caller = caller;
        this.systemDrive = systemDrive;
        int search = configuration.value(Parameter.SRHDRV);
        searchDrive = search == 0xFF ? systemDrive : search - 1;
        optimized = configuration.has(SystemModule.FASLOD);
    }

    /** Function 105: from the FCB's drive alone. One record more than the room shows that it is too big. */
    public Optional<byte[]> load(Fcb fcb, int room) {
        return disks.isReady(fcb.drive(caller.drive()))
                ? files.load(fcb, room / FileCalls.RECORD, optimized)
                : Optional.empty();
    }

    Optional<Found> find(int drive, FileName name, int room) {
        if (!caller.loggedOn()) {
            // Whatever runs now may log anybody on, so it must be a program that the system's keeper put there.
            boolean program = name.type().equals("COM") || name.type().equals("AUT");
            return program && (drive < 0 || drive == systemDrive) ? on(systemDrive, name, room) : Optional.empty();
        }
        if (drive >= 0) {
            return files.load(Fcb.of(drive, name), room / FileCalls.RECORD, optimized)
                    .map(bytes -> new Found(drive, bytes));
        }
        Optional<Found> found = on(caller.drive(), name, room);
        return found.isPresent() || searchDrive < 0 || searchDrive == caller.drive()
                ? found
                : on(searchDrive, name, room);
    }

    /** On one drive, if that is ready. */
    Optional<Found> on(int drive, FileName name, int room) {
        return load(Fcb.of(drive, name), room).map(bytes -> new Found(drive, bytes));
    }

    boolean exists(Fcb fcb) {
        return disks.isReady(fcb.drive(caller.drive())) && files.call(FileFunction.SIZE, fcb);
    }
}
