package turbodos.kernel.files;

import java.util.Arrays;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.Volume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.cpm.FileName;

/** Search for first and next: a walk through the raw directory, a record at a time. */
final class DirectorySearch {
    private static final int ENTRY = 32;
    private static final byte FREE = (byte) 0xE5;

    private final Caller caller;
    private final Fcb pattern = new Fcb();
    private int drive = -1;
    private int user;
    private int next;

    DirectorySearch(Caller caller) {
        this.caller = caller;
    }

    void begin(int onDrive, Fcb fcb) {
        if (fcb.get(0) != '?' && fcb.get(Fcb.EX) != '?') {
            fcb.set(Fcb.S2, 0);
        }
        System.arraycopy(fcb.bytes(), 0, pattern.bytes(), 0, Fcb.LENGTH);
        drive = onDrive;
        user = caller.user();
        next = 0;
    }

    void end() {
        drive = -1;
    }

    /** The drive being searched; -1 if none. */
    int drive() {
        return drive;
    }

    int next(Volume volume, byte[] record) {
        VolumeInfo info = volume.info();
        FileName name = pattern.name();
        for (int entry = next; entry < info.entries(); entry++) {
            if (entry == next || entry % 4 == 0) {
                volume.readDirectory(entry / 4, record);
                hideOthers(record);
            }
            if (matches(record, entry % 4 * ENTRY, name, info.extentMask())) {
                next = entry + 1;
                return entry % 4;
            }
        }
        next = info.entries();
        return FileCalls.FAILED;
    }

    /** Without privilege, other users' entries look never used, and so do deleted ones, which keep their names. */
    private void hideOthers(byte[] record) {
        if (caller.privileged()) {
            return;
        }
        for (int at = 0; at < Volume.RECORD; at += ENTRY) {
            if (record[at] != caller.user()) {
                Arrays.fill(record, at, at + ENTRY, FREE);
            }
        }
    }

    private boolean matches(byte[] record, int at, FileName name, int extentMask) {
        if (pattern.get(0) == '?') {
            return true;
        }
        return record[at] == user
                && name.matches(FileName.at(record, at + Fcb.NAME))
                && (pattern.get(Fcb.EX) == '?'
                        || ((pattern.get(Fcb.EX) ^ record[at + Fcb.EX]) & 0x1F & ~extentMask) == 0)
                && (pattern.get(Fcb.S2) == '?' || pattern.get(Fcb.S2) == (record[at + Fcb.S2] & 0xFF));
    }
}
