package turbodos.commands.files;

import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FoundFile;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.PendingFile;
import turbodos.kernel.api.FileCalls;

/** Copies one file with its holes and attributes. Nothing changes at the destination unless all of it arrives. */
final class RecordCopier {
    /** Reading a run before writing it keeps two files from fighting over few buffers. */
    private static final int RUN = 256;

    private RecordCopier() {}

    static void copy(DiskFiles files, FoundFile source, FileAt target) {
        try (OpenedFile in = files.open(source.at());
                PendingFile out = files.create(target)) {
            int records = in.records();
            byte[][] run = new byte[Math.min(RUN, records)][FileCalls.RECORD];
            boolean[] present = new boolean[run.length];
            for (int first = 0; first < records; first += RUN) {
                int count = Math.min(RUN, records - first);
                for (int i = 0; i < count; i++) {
                    present[i] = in.read(first + i, run[i]);
                }
                for (int i = 0; i < count; i++) {
                    if (present[i]) {
                        out.write(first + i, run[i]);
                    } else if (first + i == records - 1) {
                        out.write(first + i, new byte[FileCalls.RECORD]);
                    } // A hole at the end still counts as length.
                }
            }
            out.commit(source.attributes());
        }
    }
}
