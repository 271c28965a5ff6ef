/**
 * The editor of a disk's text files, a window for each.
 *
 * <p>{@code Document} decides what a file's bytes are shown as, and never lets them be saved unless saving unchanged
 * text would give the same text back. {@code DiskFile} follows the disk, not the drive, so a change of disks cannot
 * send a save to the wrong one.
 */
@NullMarked
package turbodos.ui.editor;

import org.jspecify.annotations.NullMarked;
