/** What the host system provides: the data folder, atomic file replacement and this release's number. */
@NullMarked
package turbodos.host;

import org.jspecify.annotations.NullMarked;
