/** Commands that make FIFOs and pass lines of text through them. */
@NullMarked
package turbodos.commands.fifo;

import org.jspecify.annotations.NullMarked;
