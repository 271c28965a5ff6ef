/**
 * What holds files: a disk behind the buffer cache, or a host folder.
 *
 * <p>A volume knows names, records and room. It knows nothing of FCBs, users' rights or interlocks. It is not
 * thread-safe: the caller holds the master's lock.
 */
@NullMarked
package turbodos.kernel.volume;

import org.jspecify.annotations.NullMarked;
