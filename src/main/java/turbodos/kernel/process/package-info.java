/**
 * Threads, waiting and time.
 *
 * <p>Each process is a thread. One lock, {@link turbodos.kernel.process.MasterLock}, guards all that the master owns:
 * drives, buffers, interlocks, queues and memory. Every wait goes through the processor's {@link
 * turbodos.kernel.process.Signals}, gives that lock up, and ends on abort, reset or shutdown. No thread is ever
 * interrupted, since an interrupt would close the image that it was writing.
 */
@NullMarked
package turbodos.kernel.process;

import org.jspecify.annotations.NullMarked;
