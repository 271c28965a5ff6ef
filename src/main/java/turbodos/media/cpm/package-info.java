/** The vocabulary of a CP/M directory: names, attributes and entries. */
@NullMarked
package turbodos.media.cpm;

import org.jspecify.annotations.NullMarked;
