package turbodos.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.UserCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Faults;
import turbodos.media.cpm.FileName;

/** SYSLOG.SYS in user 31 of the system drive: a line for each log-on and log-off, if the file is there. */
final class SystemLog {
    private static final FileName NAME = FileName.of("SYSLOG.SYS");

    private SystemLog() {}

    static void append(Master master, int drive, String line) {
        Visitor writer = new Visitor(master, "the system log", DiskAccess.Manner.IMMEDIATE);
        writer.caller().user(UserCalls.LOGGED_OFF);
        master.lock().run(() -> {
            try {
                if (master.storage().drive(drive).mount() != null
                        && !append(writer.files(), Fcb.of(drive, NAME), line)) {
                    master.notice("SYSLOG.SYS could not be written. "
                            + writer.caller().takeRefusal());
                }
            } catch (DiskFault fault) {
                master.notice("SYSLOG.SYS could not be written. " + Faults.sentence(fault));
            } finally {
                writer.files().release();
            }
        });
    }

    private static boolean append(FileCalls files, Fcb fcb, String line) {
        if (!files.call(FileFunction.SIZE, fcb)) {
            return true;
        }
        int last = Math.max(0, fcb.randomRecord() - 1);
        byte[] record = new byte[FileCalls.RECORD];
        String tail = files.call(FileFunction.READ_RANDOM, fcb.seek(last), record) == FileCalls.OK
                ? new String(record, ISO_8859_1).split("\u001A", -1)[0]
                : "";
        // A line end that is split between records must stay as it is, so the old text is not encoded again.
        byte[] text = (tail + line + "\r\n" + "\u001A".repeat(record.length)).getBytes(ISO_8859_1);
        for (int at = 0; at + record.length <= text.length; at += record.length) {
            if (files.call(
                            FileFunction.WRITE_RANDOM,
                            fcb.seek(last++),
                            Arrays.copyOfRange(text, at, at + record.length))
                    != FileCalls.OK) {
                return false;
            }
        }
        return true;
    }
}
