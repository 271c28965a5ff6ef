/**
 * Finds an image's layout from its content, never from its name.
 *
 * <p>Every layout whose geometry the image allows is tried, and scored on the directory that it shows. Each piece of
 * evidence is kept in words. Detection only reads.
 */
@NullMarked
package turbodos.media.detect;

import org.jspecify.annotations.NullMarked;
