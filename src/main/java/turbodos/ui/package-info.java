/**
 * The window. {@link turbodos.ui.Desktop} opens it; this package puts the panes, the menus and the status bar together.
 *
 * <p>The window never touches the kernel's state: it sends requests through {@code machine} and draws immutable
 * snapshots. Each pane is a package that knows {@code ui.common} and {@code ui.theme} and no other pane.
 */
@NullMarked
package turbodos.ui;

import org.jspecify.annotations.NullMarked;
