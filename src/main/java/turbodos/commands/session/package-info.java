/** Commands about the session itself: DO files, autoload, the user, the clock, help and the processors. */
@NullMarked
package turbodos.commands.session;

import org.jspecify.annotations.NullMarked;
