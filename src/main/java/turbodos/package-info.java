/** The entry point, which joins the command line to the window. */
@NullMarked
package turbodos;

import org.jspecify.annotations.NullMarked;
