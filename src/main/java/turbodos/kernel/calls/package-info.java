/**
 * Where Z80 code meets the kernel: the run loop, the traps behind call 5, call 50H and the BIOS table, and the moving of
 * registers and FCBs to and from the typed interface.
 *
 * <p>The processor runs for a budget of T-states and returns; throttling, attention and the debugger live between the
 * budgets. Everything here belongs to the process that holds its processor's turn.
 */
@NullMarked
package turbodos.kernel.calls;

import org.jspecify.annotations.NullMarked;
