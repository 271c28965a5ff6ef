/**
 * The manual in a window: the pages of {@code docs}, which the build packs into the jar. It understands the Markdown that
 * those pages use: headings, paragraphs, lists, tables, code, emphasis and links.
 */
@NullMarked
package turbodos.ui.manual;

import org.jspecify.annotations.NullMarked;
