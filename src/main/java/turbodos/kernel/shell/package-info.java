/**
 * The resident command line: command strings, DO files, {@code $$$.SUB} and autoload.
 *
 * <p>All of it belongs to one processor's thread. It finds a program and hands it to a {@link
 * turbodos.kernel.shell.ProgramHost}; it knows nothing of registers.
 */
@NullMarked
package turbodos.kernel.shell;

import org.jspecify.annotations.NullMarked;
