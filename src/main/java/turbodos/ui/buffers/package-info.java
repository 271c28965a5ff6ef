/**
 * The buffer inspector. {@link turbodos.ui.buffers.BufferPane} takes snapshots through {@code machine} and hands them to
 * views that only draw. Nothing here moves with time alone, so an idle machine costs no frames.
 */
@NullMarked
package turbodos.ui.buffers;

import org.jspecify.annotations.NullMarked;
