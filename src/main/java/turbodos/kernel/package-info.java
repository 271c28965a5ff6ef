/**
 * TurboDOS: one {@link turbodos.kernel.Master} and its slaves, wired from the modules in the packages below.
 *
 * <p>Each slave is a {@link turbodos.kernel.Processor}: a Z80 with its own 64K on its own thread. A reset gives it a
 * new {@link turbodos.kernel.Session}, which holds all of one user's state, so nothing outlives a reset by accident. A
 * record goes from program to system call, file manager, volume, buffer cache and image; a character from program to
 * console or spooler. Neither turns back.
 */
@NullMarked
package turbodos.kernel;

import org.jspecify.annotations.NullMarked;
