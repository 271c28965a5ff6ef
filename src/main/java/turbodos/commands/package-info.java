/**
 * The system's commands, a class a command, in a sub-package a feature.
 *
 * <p>A command reaches the machine through {@link turbodos.kernel.api.SystemCalls} alone, never the host, so it has no
 * power that a Z80 program lacks. Its form and its help are read from the manual's page {@code commands.md}.
 */
@NullMarked
package turbodos.commands;

import org.jspecify.annotations.NullMarked;
