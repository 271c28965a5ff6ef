package turbodos.commands.support;

import java.util.Arrays;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileName;

/** A file being written under a temporary name. Closing it without a commit removes it, even during an abort. */
public final class PendingFile implements AutoCloseable {
    private final DiskFiles files;
    private final FileAt target;
    private final FileAt temporary;
    private final Fcb fcb;
    private boolean created;
    private boolean committed;

    PendingFile(DiskFiles files, FileAt target) {
        this.files = files;
        this.target = target;
        target.requireOrdinary();

        temporary = unusedName();
        fcb = temporary.fcb();
    }

    /** The slave's number keeps two users of one area apart. */
    private FileAt unusedName() {
        int slave = files.system().users().status().slave();
        for (int attempt = 0; ; attempt++) {
            FileAt name =
                    target.named(FileName.of("-" + Wording.hex(slave, 2) + "-" + Wording.hex(attempt, 4) + ".$$$"));
            if (!name.equals(target) && !files.opens(name)) {
                return name;
            }
        }
    }

    /** Writes a whole file, filling its last record with zeros. */
    public void write(byte[] bytes) {
        create();
        for (int at = 0; at < bytes.length; at += FileCalls.RECORD) {
            write(at / FileCalls.RECORD, Arrays.copyOfRange(bytes, at, at + FileCalls.RECORD));
        }
    }

    public void write(int number, byte[] record) {
        create();
        int result = files.call(FileFunction.WRITE_RANDOM, temporary, fcb.seek(number), record);
        if (result == FileCalls.OK) {
            return;
        }
        boolean writable = (files.system().disks().protectedVector() >> target.drive() & 1) == 0;
        if (writable && (result == FileCalls.DISK_FULL || result == FileCalls.DIRECTORY_FULL)) {
            throw noRoom(result == FileCalls.DISK_FULL ? "disk" : "directory");
        }
        throw cannotWrite();
    }

    /** Puts the file in place. */
    public void commit(int attributes) {
        create();
        if (!files.call(FileFunction.CLOSE, temporary, fcb)) {
            throw cannotWrite();
        }
        if (!files.call(FileFunction.REPLACE, temporary, temporary.fcb().renamingTo(target.name()))) {
            CommandFailure failure =
                    files.refused("Cannot replace " + target, "It is in use; try again when it is closed.");
            throw files.find(target).stream().anyMatch(older -> older.is(Attribute.READ_ONLY))
                    ? DiskFiles.readOnly(target)
                    : failure;
        }
        committed = true;
        // Only now, since a read-only file cannot be renamed.
        if (attributes != 0) {
            files.setAttributes(target, attributes);
        }
    }

    @Override
    public void close() {
        if (created && !committed) {
            files.system().shell().tidy(() -> {
                files.call(FileFunction.CLOSE, temporary, fcb);
                files.call(FileFunction.DELETE, temporary, temporary.fcb());
            });
        }
    }

    /** Not done in the constructor, where an abort would leave nobody to remove the file. */
    private void create() {
        if (created) {
            return;
        }
        created = true;
        if (!files.call(FileFunction.CREATE, temporary, fcb)) {
            created = false;
            CommandFailure failure = cannotWrite();
            throw files.system().disks().info(target.drive()).freeEntries() == 0 ? noRoom("directory") : failure;
        }
    }

    private NoRoom noRoom(String what) {
        return new NoRoom("No room for " + target + ": the " + what + " is full. Delete files from "
                + Wording.drive(target.drive()) + " or use another disk.");
    }

    private CommandFailure cannotWrite() {
        return files.refused(
                "Cannot write " + target, "The drive may be protected; see SHOW " + Wording.drive(target.drive()));
    }
}
