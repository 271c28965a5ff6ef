/** Commands for print routing, queues and printers. */
@NullMarked
package turbodos.commands.printing;

import org.jspecify.annotations.NullMarked;
