/**
 * Disks: their layouts, and images opened through them.
 *
 * <p>A {@link turbodos.media.ByteStore} holds an image's bytes, a {@link turbodos.media.Container} finds sectors in them,
 * and a {@link turbodos.media.Layout} says where CP/M's records lie. A {@link turbodos.media.Disk} joins the three. Reading
 * never changes an image. Nothing here is thread-safe unless it says so.
 */
@NullMarked
package turbodos.media;

import org.jspecify.annotations.NullMarked;
