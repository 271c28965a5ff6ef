/**
 * The debugger, without a toolkit.
 *
 * <p>A {@link turbodos.machine.debug.Debugger} hangs a probe on one processor. The probe runs on that processor's thread
 * and stops it by waiting on its signals, never with the master's lock, so other slaves carry on and an abort or a reset
 * always gets through. Instructions are run one at a time only while something could stop at one; a detached debugger
 * leaves nothing behind. Any thread may send requests and take snapshots.
 */
@NullMarked
package turbodos.machine.debug;

import org.jspecify.annotations.NullMarked;
