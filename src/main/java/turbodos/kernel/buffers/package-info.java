/**
 * The disk buffers: a least-recently-used cache of physical sectors between volumes and disks.
 *
 * <p>Every write is read back and compared. A drive's dirty data always reaches its image before any of its directory
 * sectors, and those go out together in one host write. A transfer that fails throws
 * {@link turbodos.kernel.buffers.DiskFault} and leaves the buffers as they were.
 *
 * <p>Nothing here is thread-safe, and nothing has a thread or a clock: the caller holds the master's lock and decides when
 * to flush. Snapshots are immutable.
 */
@NullMarked
package turbodos.kernel.buffers;

import org.jspecify.annotations.NullMarked;
