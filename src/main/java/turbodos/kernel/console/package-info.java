/**
 * A processor's console: the keyboard with its attention logic, echo, tabs and line editing.
 *
 * <p>{@link turbodos.kernel.console.KeyQueue} is filled from any thread and has its own monitor. The rest belongs to
 * the processor's thread. Nothing here needs the master's lock.
 */
@NullMarked
package turbodos.kernel.console;

import org.jspecify.annotations.NullMarked;
