/** Commands for drives, whole disks and the buffers. */
@NullMarked
package turbodos.commands.disks;

import org.jspecify.annotations.NullMarked;
