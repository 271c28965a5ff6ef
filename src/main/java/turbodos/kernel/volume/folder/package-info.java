/**
 * The host side of a folder that serves as a disk: which files it shows under which names, their attributes, and the
 * copies kept of what programs delete or overwrite.
 *
 * <p>Links are never followed, and nothing is made in the folder until a program writes.
 */
@NullMarked
package turbodos.kernel.volume.folder;

import org.jspecify.annotations.NullMarked;
