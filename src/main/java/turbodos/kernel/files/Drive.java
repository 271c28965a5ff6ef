package turbodos.kernel.files;

import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;

/** One of the sixteen drives: empty, holding a volume, or standing for a drive of another master. */
public final class Drive {
    private final int number;
    private @Nullable Mount mount;
    private @Nullable RemoteDrive remote;
    private @Nullable Caller lockedBy;
    private int localTo = Caller.NO_SLAVE;

    Drive(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    public char letter() {
        return (char) ('A' + number);
    }

    public @Nullable Mount mount() {
        return mount;
    }

    void mount(@Nullable Mount now) {
        mount = now;
    }

    public @Nullable RemoteDrive remote() {
        return remote;
    }

    public void remote(@Nullable RemoteDrive now) {
        remote = now;
    }

    public @Nullable Caller lockedBy() {
        return lockedBy;
    }

    public void lockedBy(@Nullable Caller now) {
        lockedBy = now;
    }

    /** The one slave that may use it, or {@link Caller#NO_SLAVE} if all may. */
    public int localTo() {
        return localTo;
    }

    public void localTo(int slave) {
        localTo = slave;
    }

    public boolean readyFor(Caller caller) {
        return (mount != null || remote != null)
                && (localTo == Caller.NO_SLAVE || caller.slave() == Caller.NO_SLAVE || caller.slave() == localTo);
    }

    /** The mount, or a Not Ready fault. */
    Mount mountFor(Caller caller) {
        if (mount == null) {
            throw DiskFault.notReady(number, "");
        }
        if (!readyFor(caller)) {
            throw DiskFault.notReady(number, "It is local to slave " + localTo + ".");
        }
        return mount;
    }

    /** Whether a caller must wait. A processor's spooler shares its signals, and is not kept out by its lock. */
    boolean lockedAgainst(Caller caller) {
        return lockedBy != null && lockedBy.signals() != caller.signals();
    }
}
