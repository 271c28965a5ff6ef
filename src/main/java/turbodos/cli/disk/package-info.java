/**
 * The {@code disk} command: images made, listed, filled, checked and converted without booting.
 *
 * <p>Exit status 0 is success, 1 a failure in the work itself, and 2 bad arguments or an unusable image. Each error is one
 * sentence on standard error.
 */
@NullMarked
package turbodos.cli.disk;

import org.jspecify.annotations.NullMarked;
