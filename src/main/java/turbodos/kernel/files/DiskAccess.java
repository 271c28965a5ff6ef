package turbodos.kernel.files;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;

/** One caller's way to the drives: the step gate, the master's lock, drive locks, and retries after an error. */
public final class DiskAccess {
    /** How a caller is held up. */
    public enum Manner {
        /** A program: it stops at the step gate and waits for a locked drive. */
        PROGRAM,
        /** A printer or another master: it waits for a locked drive. */
        BACKGROUND,
        /** The window or the spooler, which must never wait. */
        IMMEDIATE
    }

    private record DriveLock(char letter) {
        @Override
        public String toString() {
            return "drive " + letter + " to be unlocked";
        }
    }

    private final Storage storage;
    private final Caller caller;
    private final Manner manner;
    private final Faults.Policy policy;
    private int protectedVector;

    public DiskAccess(Storage storage, Caller caller, Manner manner, Faults.Policy policy) {
        this.storage = storage;
        this.caller = caller;
        this.manner = manner;
        this.policy = policy;
    }

    Storage storage() {
        return storage;
    }

    Caller caller() {
        return caller;
    }

    /** The drives that function 28 has protected against this caller. */
    public int protectedVector() {
        return protectedVector;
    }

    public void protectedVector(int now) {
        protectedVector = now;
    }

    /** Lets attention and abort reach a command between its transfers. */
    void heedSignals() {
        if (manner == Manner.PROGRAM) {
            caller.signals().check();
        }
    }

    /** The other master's drive that a number stands for, if it does. */
    @Nullable
    RemoteDrive remote(int drive) {
        return storage.lock()
                .call(() -> storage.drive(drive).readyFor(caller)
                        ? storage.drive(drive).remote()
                        : null);
    }

    /** Works on a drive's volume under the lock. After an error the work is done again from its start. */
    <T extends @Nullable Object> T on(int drive, Function<Mount, T> work) {
        Set<DiskFault> ignored = Set.of();
        while (true) {
            try {
                return once(drive, ignored, work);
            } catch (DiskFault fault) {
                if (policy.decide(fault) == Faults.Choice.IGNORE) {
                    ignored = new HashSet<>(ignored);
                    ignored.add(fault);
                }
            }
        }
    }

    /** Works over a link, without the lock, until it succeeds or the user gives up. */
    <T> T retrying(Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (DiskFault fault) {
                policy.decide(fault);
            }
        }
    }

    /** One attempt, whose error goes up. */
    <T extends @Nullable Object> T once(int number, Set<DiskFault> ignored, Function<Mount, T> work) {
        boolean stepped = manner == Manner.PROGRAM && storage.gate().pass(caller.signals());
        return storage.lock().call(() -> {
            Drive drive = storage.drive(number);
            if (manner != Manner.IMMEDIATE && drive.lockedAgainst(caller)) {
                storage.lock().await(caller, new DriveLock(drive.letter()), () -> !drive.lockedAgainst(caller));
            }
            long accesses = storage.cache().accesses();
            if (!ignored.isEmpty()) {
                storage.cache().ignoring(ignored);
            }
            try {
                return work.apply(drive.mountFor(caller));
            } finally {
                if (!ignored.isEmpty()) {
                    storage.cache().ignoring(Set.of());
                }
                if (stepped && accesses == storage.cache().accesses()) {
                    storage.gate().step();
                }
            }
        });
    }

    /** With the lock: waits on a volume, and gives Not Ready if it leaves the drive meanwhile. */
    void await(int drive, Mount mount, Object subject, BooleanSupplier ready) {
        storage.lock().await(caller, subject, () -> storage.drive(drive).mount() != mount || ready.getAsBoolean());
        if (storage.drive(drive).mount() != mount) {
            throw DiskFault.notReady(drive, "");
        }
    }

    /** Whether this caller may change the volume; if not, it is refused. */
    boolean writable(int drive, Mount mount) {
        return mount.protection().map(reason -> refuseWriting(drive, reason)).orElseGet(() -> unprotected(drive));
    }

    /** Whether this caller has left a drive unprotected by function 28; if not, it is refused. */
    boolean unprotected(int drive) {
        return (protectedVector >> drive & 1) == 0 || refuseWriting(drive, "");
    }

    private boolean refuseWriting(int drive, String reason) {
        return caller.refuse(("Drive " + (char) ('A' + drive) + " is write-protected. " + reason).strip());
    }

    /** Whether a drive is this master's own; if not, the caller is refused. */
    boolean isLocal(int drive) {
        return remote(drive) == null
                || caller.refuse("Drive " + (char) ('A' + drive) + " belongs to another master. Do that there.");
    }

    /** With the lock: who else has locked a drive or has a file of it open, in words. */
    String others(int number) {
        Set<String> others = new LinkedHashSet<>();
        Drive drive = storage.drive(number);
        Mount mount = drive.mount();
        if (drive.lockedAgainst(caller)) {
            others.add(String.valueOf(drive.lockedBy()));
        }
        if (mount != null) {
            for (Interlocks.Use use : storage.interlocks().uses(mount.identity())) {
                if (use.caller() != caller) {
                    others.add(use.caller().toString());
                }
            }
        }
        return String.join(", ", others);
    }

    /** With the lock: whether nobody else uses a drive; if somebody does, the caller is refused. */
    boolean unused(int drive) {
        String others = others(drive);
        return others.isEmpty() || caller.refuse("Drive " + (char) ('A' + drive) + " is in use by " + others + ".");
    }
}
