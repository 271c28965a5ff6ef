/**
 * Links Microsoft .REL files, as M80, RMAC, F80 and BASCOM write them, into a memory image laid out as LINK-80 does it.
 *
 * <p>{@link turbodos.z80.link.Linker} is the way in. It touches no files, and a damaged or inconsistent input comes back
 * as errors in words, never as an exception.
 */
@NullMarked
package turbodos.z80.link;

import org.jspecify.annotations.NullMarked;
