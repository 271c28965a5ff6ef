/**
 * The command line: {@code run}, {@code disk}, and the arguments of the window.
 *
 * <p>Exit status: 0 done; 1 a command was not found, failed or was aborted; 2 bad arguments or an unusable image, with
 * the cause on standard error; 3 input ran out while a program waited.
 */
@NullMarked
package turbodos.cli;

import org.jspecify.annotations.NullMarked;
