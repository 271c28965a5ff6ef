/** Who is logged on where, running what, and holding or waiting for which lock. */
@NullMarked
package turbodos.ui.users;

import org.jspecify.annotations.NullMarked;
