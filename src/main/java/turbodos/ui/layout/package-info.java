/**
 * Where things are: the panes' title bars, their rows and sizes, and the window's place on the desktop.
 *
 * <p>All of it is kept in the preferences as it changes, so the next start looks the same. It knows nothing of what a
 * pane shows.
 */
@NullMarked
package turbodos.ui.layout;

import org.jspecify.annotations.NullMarked;
