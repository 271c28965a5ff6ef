package turbodos.kernel.files;

import java.util.function.IntUnaryOperator;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.cpm.FileName;

/** {@code $.DIR} and {@code $.DSK}: a disk's directory and its whole volume, as files, for privileged users. */
final class PseudoFiles {

    private final DiskAccess access;

    PseudoFiles(DiskAccess access) {
        this.access = access;
    }

    static boolean names(FileName name) {
        return name.equals(FileCalls.DIRECTORY_FILE) || name.equals(FileCalls.VOLUME_FILE);
    }

    int call(int drive, Mount mount, FileFunction function, Fcb fcb, byte[] data) {
        DiskVolume disk = SectorManager.rawDisk(access.caller(), mount);
        if (disk == null) {
            return FileCalls.FAILED;
        }
        VolumeInfo info = disk.info();
        int records = fcb.name().equals(FileCalls.DIRECTORY_FILE)
                ? info.entries() / 4
                : Math.min(Volume.MAX_RECORDS, info.blocks() * (info.blockSize() / Volume.RECORD));
        IntUnaryOperator recordsIn = extent -> Math.min(Volume.EXTENT, records - extent * Volume.EXTENT);
        switch (function) {
            case OPEN -> {
                int extent = fcb.get(Fcb.EX) & 0x1F;
                FcbPosition.set(fcb, extent, fcb.get(Fcb.CR), recordsIn.applyAsInt(extent));
            }
            case SIZE -> fcb.seek(records);
            case READ, READ_RANDOM, WRITE, WRITE_RANDOM -> {
                int record = FcbPosition.record(function, fcb);
                boolean done = record < records && (function.readsRecord() || access.writable(drive, mount));
                if (done && function.readsRecord()) {
                    disk.raw().readRecord(record, data);
                } else if (done) {
                    disk.raw().writeRecord(record, data);
                }
                FcbPosition.after(function, fcb, record, done, recordsIn);
                if (!done) {
                    return function.readsRecord() ? FileCalls.END_OF_FILE : FileCalls.DISK_FULL;
                }
            }
            case CLOSE -> disk.flush();
            default -> {
                access.caller().refuse(fcb.name() + " can only be read and written.");
                return FileCalls.FAILED;
            }
        }
        return FileCalls.OK;
    }
}
