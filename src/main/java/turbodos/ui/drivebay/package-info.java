/**
 * The drive bay: sixteen drives, the shelf, and the files of a disk.
 *
 * <p>{@code Bay} holds what the views show. A drag, a key and a menu item all end in the same method of {@code
 * Arrivals}, {@code Swaps}, {@code DiskActions} or {@code FileActions}, and every change of a disk goes through {@code
 * Swaps.change}, which locks the drive, asks about whoever is in the way and reports the buffers.
 */
@NullMarked
package turbodos.ui.drivebay;

import org.jspecify.annotations.NullMarked;
