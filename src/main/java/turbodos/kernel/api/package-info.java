/**
 * The typed system-call interface: all that a command can do.
 *
 * <p>Each method names the function that gives a Z80 program the same service, so a command has no power that a
 * program lacks. Drives, printers and queues count from 0. A call that refuses leaves its reason in {@link
 * turbodos.kernel.api.SystemCalls#refusal()}. A disk error is settled with the user inside the call. Any call may end
 * the program by an unchecked exception (abort, reset, shutdown), which a command must let pass; in a {@code finally}
 * block it can still tidy up through {@link turbodos.kernel.api.ShellCalls#tidy}.
 */
@NullMarked
package turbodos.kernel.api;

import org.jspecify.annotations.NullMarked;
