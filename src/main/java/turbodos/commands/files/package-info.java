/** Commands that list, show, copy, rename, delete and mark files. */
@NullMarked
package turbodos.commands.files;

import org.jspecify.annotations.NullMarked;
