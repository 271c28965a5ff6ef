/**
 * The comm channels, each connected by a setting to a host serial port or a TCP address.
 *
 * <p>A channel connects when a program first uses it. Two threads of its own move its bytes, so that a program's wait
 * for the line is an ordinary wait that an abort ends.
 */
@NullMarked
package turbodos.kernel.comm;

import org.jspecify.annotations.NullMarked;
