package turbodos.kernel.files;

import java.util.List;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.Attribute;

/** Reading and writing records, under the file and record interlocks. */
final class RecordCalls {
    /** The types that a privileged user may run unawares. */
    private static final List<String> RUNNABLE = List.of("COM", "DO");

    private final DiskAccess access;
    private final Caller caller;
    private final Interlocks interlocks;
    private final OpenFiles openFiles;
    private final Fifos fifos;

    RecordCalls(DiskAccess access, OpenFiles openFiles) {
        this.access = access;
        this.openFiles = openFiles;
        caller = access.caller();
        interlocks = access.storage().interlocks();
        fifos = new Fifos(access);
    }

    int transfer(int drive, Mount mount, LockMode mode, FileFunction function, Fcb fcb, byte[] data) {
        boolean write = function.writesRecord();
        boolean random = FcbPosition.isRandom(function);
        int failure = write ? FileCalls.DISK_FULL : FileCalls.END_OF_FILE;
        int record = FcbPosition.record(function, fcb);
        if (record >= Volume.MAX_RECORDS) {
            return random ? FileCalls.OUT_OF_RANGE : failure;
        }
        Target target = openFiles.resolve(drive, mount, fcb.name());
        if (target == null || (write && !mayWrite(target))) {
            return failure;
        }
        interlocks.open(target.key(), caller, write);
        if (target.is(Attribute.FIFO) && !random) {
            return write ? fifos.append(target, data) : fifos.remove(target, data);
        }
        boolean locking = mode != LockMode.NONE && target.is(Attribute.SHARED);
        Interlocks.RecordKey key = new Interlocks.RecordKey(target.key(), record);
        if (locking && !acquire(target, key, mode)) {
            return FileCalls.LOCKED;
        }
        int result = write ? write(target, record, data, random) : read(target, record, data, random);
        if (locking && write) {
            interlocks.unlockRecord(key);
        }
        FcbPosition.after(
                function,
                fcb,
                record,
                result == FileCalls.OK,
                extent -> target.volume().recordsIn(target.id(), extent));
        FcbPosition.showBlocks(fcb, target.volume(), target.id());
        return result;
    }

    private int read(Target target, int record, byte[] data, boolean random) {
        Volume.Read result = target.volume().read(target.id(), record, data);
        if (result == Volume.Read.OK && record == 0 && target.is(Attribute.FIFO)) {
            fifos.showCount(target, data);
        }
        return switch (result) {
            case OK -> FileCalls.OK;
            case UNWRITTEN -> FileCalls.END_OF_FILE;
            case NO_EXTENT -> random ? FileCalls.NO_EXTENT : FileCalls.END_OF_FILE;
        };
    }

    private int write(Target target, int record, byte[] data, boolean random) {
        Volume.Write result = target.volume().write(target.id(), record, data);
        if (result == Volume.Write.OK) {
            if (record == 0 && target.is(Attribute.FIFO)) {
                fifos.headerWritten(target);
            }
            return FileCalls.OK;
        }
        boolean disk = result == Volume.Write.DISK_FULL;
        caller.refuse((disk ? "Drive " : "The directory of drive ") + (char) ('A' + target.drive()) + " is full.");
        if (disk) {
            return FileCalls.DISK_FULL;
        }
        return random ? FileCalls.DIRECTORY_FULL : FileCalls.END_OF_FILE;
    }

    /** Whether the caller may change a file's records; if not, it is refused. */
    boolean mayWrite(Target target) {
        if (!access.writable(target.drive(), target.mount())) {
            return false;
        }
        if (target.is(Attribute.READ_ONLY)) {
            return caller.refuse(target.id().name() + " is read-only.");
        }
        if (!caller.privileged()
                && target.id().user() != caller.user()
                && RUNNABLE.contains(target.id().name().type())) {
            return caller.refuse(target.id().name() + " is run by every user, so changing it needs privilege.");
        }
        Caller writer = target.is(Attribute.SHARED) || target.is(Attribute.FIFO)
                ? null
                : interlocks.other(target.key(), caller, true);
        return writer == null || caller.refuse(target.id().name() + " is being written by " + writer + ".");
    }

    private boolean acquire(Target target, Interlocks.RecordKey key, LockMode mode) {
        Caller holder = interlocks.holder(key);
        if (holder == caller) {
            return true;
        }
        if (mode == LockMode.REFUSE
                && (holder != null || access.storage().lock().awaited(key))) {
            return false;
        }
        access.await(target.drive(), target.mount(), key, () -> interlocks.holder(key) == null);
        interlocks.lockRecord(key, caller);
        return true;
    }
}
