/**
 * The console: a terminal on a CRT, its keyboard, and the controls of its processor.
 *
 * <p>Nothing here polls the terminal. Its first change after a snapshot wakes the {@code CrtView}, which draws once a
 * frame until the picture is still and then stops, so a program is never held back by drawing. Keys go the other way
 * through the {@code Keyboard}. All is for the JavaFX thread.
 */
@NullMarked
package turbodos.ui.console;

import org.jspecify.annotations.NullMarked;
