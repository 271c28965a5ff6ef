package turbodos.kernel.files;

import turbodos.kernel.buffers.DiskFault;

/** Disk errors in words, and the choice of what to do about one. */
public final class Faults {
    /** The three answers to a disk error. */
    public enum Choice {
        RETRY,
        IGNORE
    }

    /** Decides on a disk error, without the master's lock. To abort, it throws. */
    @FunctionalInterface
    public interface Policy {
        /** For a caller with nobody to ask: the fault goes up. */
        Policy THROW = fault -> {
            throw fault;
        };

        Choice decide(DiskFault fault);
    }

    private Faults() {}

    public static String sentence(DiskFault fault) {
        return (fault.getMessage() + ". " + fault.reason()).strip();
    }
}
