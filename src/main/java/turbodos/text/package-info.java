/** Text as people save it. The one reader for every text file that the system interprets. */
@NullMarked
package turbodos.text;

import org.jspecify.annotations.NullMarked;
