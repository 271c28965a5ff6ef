package turbodos.kernel.files;

import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.VolumeInfo;

/**
 * A drive of another master. Whole calls cross the link, so that the interlocks are that master's. A broken link is
 * a Not Ready fault. Never call it with the master's lock.
 */
public interface RemoteDrive {
    /** Where it leads, to show. */
    String name();

    int call(Caller caller, LockMode mode, FileFunction function, Fcb fcb, byte[] record);

    VolumeInfo info(Caller caller);

    /** Frees the caller's record locks there, and its open files too if asked. */
    void release(Caller caller, boolean files);
}
