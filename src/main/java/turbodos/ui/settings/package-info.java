/** The settings window, and the settings of the workstation's connections. A change takes effect at once and is kept. */
@NullMarked
package turbodos.ui.settings;

import org.jspecify.annotations.NullMarked;
