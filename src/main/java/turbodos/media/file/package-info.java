/** Images in host files: one writer at a time, and never over someone else's change. */
@NullMarked
package turbodos.media.file;

import org.jspecify.annotations.NullMarked;
