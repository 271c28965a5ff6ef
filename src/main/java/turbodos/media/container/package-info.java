/**
 * The kinds of image file, a small class each, recognised by their first bytes.
 *
 * <p>A parser trusts no size that it reads. It checks the whole file when it is opened, within fixed limits of memory, and
 * throws nothing but {@link turbodos.media.MediaException} for a bad one.
 */
@NullMarked
package turbodos.media.container;

import org.jspecify.annotations.NullMarked;
