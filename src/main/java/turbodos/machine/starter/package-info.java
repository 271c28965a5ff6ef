/**
 * The starter disks: built from the sources in {@code src/main/disks}, packed in the jar, and copied into the data
 * folder, where the user works on them.
 */
@NullMarked
package turbodos.machine.starter;

import org.jspecify.annotations.NullMarked;
