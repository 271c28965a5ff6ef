/**
 * What all commands share: the tail, questions, listings, files by user and drive, and the manual.
 *
 * <p>A command ends in failure by throwing {@link turbodos.commands.support.CommandFailure}, whose message gives cause
 * and remedy. Any other unchecked exception is the kernel ending the program, and passes through.
 */
@NullMarked
package turbodos.commands.support;

import org.jspecify.annotations.NullMarked;
