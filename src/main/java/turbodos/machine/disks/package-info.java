/**
 * The user's disks as the host keeps them: opening images and folders, and what the data folder remembers of them.
 *
 * <p>Nothing is made in the data folder until there is something to keep. Calls do host I/O and may take a while, so they
 * belong on no thread that draws.
 */
@NullMarked
package turbodos.machine.disks;

import org.jspecify.annotations.NullMarked;
