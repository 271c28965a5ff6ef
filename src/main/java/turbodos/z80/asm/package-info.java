/**
 * The Z80 macro assembler behind ZASM, the starter disks and the tests. Its language is in {@code docs/zasm.md}.
 *
 * <p>{@link turbodos.z80.asm.Assembler} is the way in. It touches no files, keeps no state between calls, and ends on
 * any input: what is wrong with a source comes back as a list of errors, never as an exception.
 */
@NullMarked
package turbodos.z80.asm;

import org.jspecify.annotations.NullMarked;
