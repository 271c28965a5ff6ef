/**
 * What every pane of the window is built from.
 *
 * <p>A pane takes one {@code Workbench}, which holds the workstation and these services:
 *
 * <ul>
 *   <li>{@link turbodos.ui.common.Frames} polls a snapshot off the JavaFX thread and draws it only when it has changed and
 *       the pane is showing. Start no timer or endless animation of your own: an idle window must draw nothing.
 *   <li>{@link turbodos.ui.common.Tasks} runs requests and long work. No I/O and no call that may wait for the kernel
 *       belongs on the JavaFX thread.
 *   <li>{@link turbodos.ui.common.Notices} and {@link turbodos.ui.common.Dialogs} tell and ask.
 *   <li>{@link turbodos.ui.common.Preferences} are properties that last from one start to the next.
 * </ul>
 *
 * <p>{@link turbodos.ui.common.Widgets} makes buttons, menu items and empty states. The main window gives each pane its
 * title bar; a pane that implements {@link turbodos.ui.common.Instrument} puts controls there. A hidden pane is out of the
 * scene. At 1280x800 the drive bay has about 380x490 pixels and the buffer inspector 560x200, and either can be enlarged
 * to the whole window. All is for the JavaFX thread unless a class says otherwise.
 */
@NullMarked
package turbodos.ui.common;

import org.jspecify.annotations.NullMarked;
