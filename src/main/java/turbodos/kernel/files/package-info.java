/**
 * The file manager: FCBs, user areas, interlocks, FIFOs and the sixteen drives.
 *
 * <p>{@link turbodos.kernel.files.Storage} is shared and guarded by the master's lock. {@link
 * turbodos.kernel.files.FileManager} and {@link turbodos.kernel.files.DiskManager} are one caller's, take that lock
 * themselves, and settle disk errors outside it by repeating the whole call. An open file's position is in its FCB
 * alone, and its blocks are in the directory alone: nothing that a program puts in an FCB reaches another file.
 */
@NullMarked
package turbodos.kernel.files;

import org.jspecify.annotations.NullMarked;
