package turbodos.kernel.files;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.FileId;

/** Sets the position fields of an FCB as CP/M leaves them. */
final class FcbPosition {
    private FcbPosition() {}

    /**
     * Puts an FCB at a record of an extent. S1 gets RC plus one, so that a close can tell an RC that the program has
     * lowered from one that is merely old, wherever the FCB has been copied to.
     */
    static void set(Fcb fcb, int extent, int record, int count) {
        fcb.setExtent(extent);
        fcb.set(Fcb.CR, record);
        fcb.set(Fcb.RC, Math.max(0, count));
        fcb.set(Fcb.S1, Math.max(0, count) + 1);
    }

    /** Shows the block numbers of the FCB's extent, since some programs look. The kernel never reads them back. */
    static void showBlocks(Fcb fcb, Volume volume, FileId id) {
        Arrays.fill(fcb.bytes(), Fcb.MAP, Fcb.CR, (byte) 0);
        volume.entry(id, fcb.extent()).ifPresent(entry -> entry.storeBlocks(fcb.bytes(), Fcb.MAP));
    }

    /** A closed FCB is the program's to clear, until it reads or writes with it again. */
    static void close(Fcb fcb) {
        fcb.set(Fcb.S1, 0);
    }

    /** The RC that the kernel last gave this FCB; -1 if it gave none. */
    static int givenCount(Fcb fcb) {
        return fcb.get(Fcb.S1) - 1;
    }

    /** The record that a read or write is about. */
    static int record(FileFunction function, Fcb fcb) {
        return isRandom(function) ? fcb.randomRecord() : fcb.position();
    }

    static boolean isRandom(FileFunction function) {
        return function == FileFunction.READ_RANDOM || function == FileFunction.WRITE_RANDOM;
    }

    /**
     * After a read or write of a record. A random call moves there even if it failed, and does not advance. A
     * sequential write of an extent's last record goes on to the next extent; a read leaves CR at 80H.
     */
    static void after(FileFunction function, Fcb fcb, int record, boolean done, IntUnaryOperator recordsIn) {
        int extent = record / Volume.EXTENT;
        int within = record % Volume.EXTENT;
        if (!isRandom(function)) {
            if (!done) {
                return;
            }
            within++;
            if (within == Volume.EXTENT && function == FileFunction.WRITE && record + 1 < Volume.MAX_RECORDS) {
                extent++;
                within = 0;
            }
        }
        set(fcb, extent, within, recordsIn.applyAsInt(extent));
    }
}
