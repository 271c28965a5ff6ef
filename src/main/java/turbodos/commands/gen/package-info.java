/**
 * GEN: a system, the loader or a linked program, from a .GEN file of modules and a .PAR file of patches.
 *
 * <p>Every mistake in both files is reported with its line, and then nothing is written. See {@code docs/gen.md}.
 */
@NullMarked
package turbodos.commands.gen;

import org.jspecify.annotations.NullMarked;
