/**
 * The look of the window: one palette, one icon set (Feather), three fonts and one stylesheet over Modena.
 *
 * <p>{@link turbodos.ui.theme.Theme#dress} gives a scene the stylesheet, {@code theme.css}. A pane adds rules of its
 * own with {@code getStylesheets().add(...)} and writes its colours there by name, never by number: {@code -td-well},
 * {@code -td-back}, {@code -td-panel}, {@code -td-raised}, {@code -td-line}, {@code -td-text}, {@code -td-muted},
 * {@code -td-accent}, {@code -td-good}, {@code -td-bad}, {@code -td-info}, {@code -td-paper}, {@code -td-ink}. Code that
 * paints a canvas takes the same colours from {@link turbodos.ui.theme.Palette}.
 *
 * <p>Style classes for any pane: {@code caption} (small capitals), {@code muted}, {@code mono}, {@code readout} (a lit
 * figure), {@code heading}, {@code card}, {@code well} (a sunken area), {@code chip}, {@code tool} (a flat button),
 * {@code danger}, and {@code drop-target} while something is dragged over a node. Use no JavaFX effect on a large node:
 * without a GPU it costs most of a second.
 */
@NullMarked
package turbodos.ui.theme;

import org.jspecify.annotations.NullMarked;
