/**
 * Print routing, the spooler and the de-spooler.
 *
 * <p>A {@link turbodos.kernel.print.Spooler} is one processor's, and only its thread uses it. The queues and printers
 * are the master's and are guarded by its lock. Each printer in use has a thread, which reads print files through the
 * file manager like any program and writes to its device without the lock.
 */
@NullMarked
package turbodos.kernel.print;

import org.jspecify.annotations.NullMarked;
