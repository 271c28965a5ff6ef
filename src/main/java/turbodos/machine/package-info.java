/**
 * A whole workstation, wired together: the one API that both front ends use.
 *
 * <p>Open a {@link turbodos.machine.Workstation}, put disks in its {@link turbodos.machine.Drives}, and add a {@link
 * turbodos.machine.Seat}; that boots it. Drives, printers and queues count from 0, slaves from 1.
 *
 * <p>Every method may be called from any thread. Unless it says that it is quick, a method may take the master's lock
 * or do I/O, so the window calls it in the background and draws the immutable snapshots that come back. An {@link
 * java.io.IOException}'s message is a sentence with a remedy, fit to show.
 */
@NullMarked
package turbodos.machine;

import org.jspecify.annotations.NullMarked;
