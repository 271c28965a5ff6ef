package turbodos.kernel.files;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.Volume;

/** One caller's file calls. */
public final class FileManager implements FileCalls {

    private final DiskAccess access;
    private final Storage storage;
    private final Caller caller;
    private final OpenFiles openFiles;
    private final RecordCalls records;
    private final NameCalls names;
    private final DirectorySearch search;
    private final PseudoFiles pseudoFiles;
    private final Set<RemoteDrive> remotes = new LinkedHashSet<>();
    private LockMode lockMode = LockMode.NONE;

    public FileManager(DiskAccess access) {
        this.access = access;
        storage = access.storage();
        caller = access.caller();
        openFiles = new OpenFiles(caller, storage.interlocks());
        records = new RecordCalls(access, openFiles);
        names = new NameCalls(access, openFiles);
        search = new DirectorySearch(caller);
        pseudoFiles = new PseudoFiles(access);
    }

    @Override
    public int call(FileFunction function, Fcb fcb, byte[] record) {
        if (function == FileFunction.TELL) {
            fcb.seek(fcb.position());
            return OK;
        }
        if (caller.standing() == Caller.Standing.REVOKED) {
            return result(caller.refuse("You have logged off."));
        }
        if (!function.searches() && fcb.name().equals(LOCK_FILE)) {
            return announce(function);
        }
        int drive = function == FileFunction.SEARCH_NEXT ? search.drive() : fcb.drive(caller.drive());
        if (drive < 0 || drive >= DiskCalls.DRIVES) {
            return result(caller.refuse("Drives are A to P."));
        }
        if (function == FileFunction.SEARCH_FIRST) {
            search.begin(drive, fcb);
        }
        if (function.readsRecord() || function.writesRecord()) {
            access.heedSignals();
        }
        RemoteDrive remote = access.remote(drive);
        if (remote != null) {
            if ((function.writesRecord() || function.changesDirectory()) && !access.unprotected(drive)) {
                return function.writesRecord() ? DISK_FULL : FAILED;
            }
            remotes.add(remote);
            return access.retrying(() -> remote.call(caller, lockMode, function, fcb, record));
        }
        return access.on(drive, mount -> local(drive, mount, function, fcb, record));
    }

    /** For a caller on another master, whose {@code $.LOK} is there. */
    public void lockMode(LockMode mode) {
        lockMode = mode;
    }

    /**
     * Reads a whole file up to its first hole, without keeping it open.
     *
     * @param optimized whether to use the load optimizer
     * @return empty if there is no such file; one record more than the limit if it is longer than that
     */
    public Optional<byte[]> load(Fcb fcb, int limit, boolean optimized) {
        int drive = fcb.drive(caller.drive());
        if (drive >= DiskCalls.DRIVES
                || caller.standing() == Caller.Standing.REVOKED
                || fcb.name().isWild()) {
            return Optional.empty();
        }
        if (optimized && access.remote(drive) == null) {
            return access.on(
                    drive,
                    mount -> Optional.ofNullable(openFiles.find(drive, mount, fcb.name()))
                            .map(target -> target.volume().load(target.id(), limit + 1)));
        }
        Fcb file = Fcb.of(drive, fcb.name());
        if (!call(FileFunction.OPEN, file)) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] record = new byte[RECORD];
        for (int n = 0; n <= limit && call(FileFunction.READ_RANDOM, file.seek(n), record) == OK; n++) {
            bytes.writeBytes(record);
        }
        call(FileFunction.CLOSE, file);
        return Optional.of(bytes.toByteArray());
    }

    /** Frees this caller's record locks. */
    public void unlockRecords() {
        storage.lock().run(() -> storage.interlocks().unlockAll(caller, record -> true));
        remotes.forEach(remote -> remote.release(caller, false));
    }

    /** Closes this caller's files and frees all its locks, as at the end of a program. */
    public void release() {
        lockMode = LockMode.NONE;
        search.end();
        openFiles.clear();
        storage.lock().run(() -> storage.release(caller));
        remotes.forEach(remote -> remote.release(caller, true));
        remotes.clear();
    }

    private int announce(FileFunction function) {
        switch (function) {
            case OPEN -> lockMode = LockMode.WAIT;
            case CREATE -> lockMode = LockMode.REFUSE;
            case CLOSE -> lockMode = LockMode.NONE;
            default -> {
                return function.readsRecord() ? END_OF_FILE : OK;
            }
        }
        unlockRecords();
        return OK;
    }

    private int local(int drive, Mount mount, FileFunction function, Fcb fcb, byte[] record) {
        if (!function.searches() && PseudoFiles.names(fcb.name())) {
            return pseudoFiles.call(drive, mount, function, fcb, record);
        }
        return switch (function) {
            case OPEN -> result(open(drive, mount, fcb));
            case CLOSE -> result(openFiles.leftUnwritten(drive, mount, fcb.name()) || close(drive, mount, fcb));
            case SEARCH_FIRST, SEARCH_NEXT -> search.next(mount.volume(), record);
            case DELETE -> result(names.delete(drive, mount, fcb));
            case CREATE -> result(names.create(drive, mount, fcb));
            case RENAME, REPLACE -> result(names.rename(drive, mount, fcb, function == FileFunction.REPLACE));
            case SET_ATTRIBUTES -> result(names.setAttributes(drive, mount, fcb));
            case READ, WRITE, READ_RANDOM, WRITE_RANDOM ->
                records.transfer(drive, mount, lockMode, function, fcb, record);
            case SIZE, TELL -> result(size(drive, mount, fcb));
        };
    }

    private boolean open(int drive, Mount mount, Fcb fcb) {
        fcb.set(Fcb.S2, 0);
        Target target = openFiles.find(drive, mount, fcb.name());
        int extent = fcb.get(Fcb.EX) == '?' ? 0 : fcb.extent();
        int count = target == null ? -1 : target.volume().recordsIn(target.id(), extent);
        if (target == null || (count < 0 && extent > 0)) {
            return false;
        }
        openFiles.open(target, false);
        target.id().name().store(fcb.bytes(), Fcb.NAME, target.file().attributes());
        FcbPosition.set(fcb, extent, fcb.get(Fcb.CR), count);
        FcbPosition.showBlocks(fcb, target.volume(), target.id());
        return true;
    }

    private boolean close(int drive, Mount mount, Fcb fcb) {
        Target target = openFiles.resolve(drive, mount, fcb.name());
        if (target == null) {
            return false;
        }
        int start = fcb.extent() * Volume.EXTENT;
        int given = FcbPosition.givenCount(fcb);
        boolean lowered =
                fcb.get(Fcb.RC) < given && start + given == target.file().records() && openFiles.isOpen(target);
        if (lowered && records.mayWrite(target)) {
            target.volume().truncate(target.id(), start + fcb.get(Fcb.RC));
        }
        FcbPosition.close(fcb);
        storage.interlocks().close(target.key(), caller);
        return true;
    }

    private boolean size(int drive, Mount mount, Fcb fcb) {
        Target target = openFiles.find(drive, mount, fcb.name());
        fcb.seek(target == null ? 0 : target.file().records());
        return target != null;
    }

    private static int result(boolean done) {
        return done ? OK : FAILED;
    }
}
