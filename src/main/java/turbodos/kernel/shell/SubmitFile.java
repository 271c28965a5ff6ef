package turbodos.kernel.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Caller;
import turbodos.media.cpm.FileName;

/**
 * The {@code $$$.SUB} that CP/M's SUBMIT leaves: a command a record, the last first. It is shortened a record at a
 * time, because programs add to it, and delete it to stop the batch.
 */
final class SubmitFile {
    private static final FileName NAME = FileName.of("$$$.SUB");

    private final FileCalls files;
    private final DiskCalls disks;
    private final Caller caller;

    /** The file calls must throw on a disk error: a warm start asks no questions. */
    SubmitFile(FileCalls files, DiskCalls disks, Caller caller) {
        this.files = files;
        this.disks = disks;
        this.caller = caller;
    }

    /** Takes the next command, if there is a batch that can be shortened. */
    Optional<String> next() {
        for (int drive : drives()) {
            try {
                Optional<String> command = take(drive);
                if (command.isPresent()) {
                    return command;
                }
            } catch (DiskFault unreadable) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    void cancel() {
        try {
            for (int drive : drives()) {
                files.call(FileFunction.DELETE, Fcb.of(drive, NAME));
            }
        } catch (DiskFault unwritable) {
            // It cannot be shortened either, so it will not run.
            caller.refuse(Faults.sentence(unwritable));
        }
    }

    private Optional<String> take(int drive) {
        Fcb fcb = Fcb.of(drive, NAME);
        byte[] record = new byte[FileCalls.RECORD];
        if (!files.call(FileFunction.OPEN, fcb)) {
            return Optional.empty();
        }
        files.call(FileFunction.SIZE, fcb);
        int records = fcb.randomRecord();
        boolean read =
                records > 0 && files.call(FileFunction.READ_RANDOM, fcb.seek(records - 1), record) == FileCalls.OK;
        if (read) {
            fcb.set(Fcb.RC, fcb.get(Fcb.RC) - 1);
        }
        files.call(FileFunction.CLOSE, fcb);
        if (records <= 1) {
            files.call(FileFunction.DELETE, fcb);
        }
        files.call(FileFunction.SIZE, fcb);
        return read && fcb.randomRecord() < records
                ? Optional.of(new String(record, 1, record[0] & 0x7F, ISO_8859_1))
                : Optional.empty();
    }

    private int[] drives() {
        int usable = caller.loggedOn() ? disks.readyVector() & ~disks.protectedVector() : 0;
        return Arrays.stream(caller.drive() == 0 ? new int[] {0} : new int[] {0, caller.drive()})
                .filter(drive -> (usable >> drive & 1) != 0)
                .toArray();
    }
}
