/**
 * The debugger's pane. {@link turbodos.ui.debugger.DebugSession} attaches to the chosen slave while the pane is in the
 * window, and carries the views' requests to it off the JavaFX thread. The views draw snapshots.
 */
@NullMarked
package turbodos.ui.debugger;

import org.jspecify.annotations.NullMarked;
