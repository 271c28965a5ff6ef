package turbodos.kernel.calls;

import java.util.Arrays;
import java.util.stream.IntStream;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.process.Caller;

/** Function 86's packet: operation, drive, then words: track, sector (from 0), count, bytes, address, table. */
final class PhysicalAccess {
    private static final int TRACK = 2;
    private static final int SECTOR = 4;
    private static final int COUNT = 6;
    private static final int BYTES = 8;
    private static final int ADDRESS = 10;

    private final DiskManager disks;
    private final Frame frame;
    private final int packet;

    PhysicalAccess(DiskManager disks, Frame frame, int packet) {
        this.disks = disks;
        this.frame = frame;
        this.packet = packet;
    }

    /** Function 80: a read that delivers nothing, or identify. */
    int test() {
        int operation = frame.peek(packet);
        return operation == 0 || operation == 2 ? perform(false) : Frame.FAILED;
    }

    /** Function 86. A refusal is "no" to identify and ready, and a failure otherwise. */
    int perform(Caller caller) {
        int operation = frame.peek(packet);
        return caller.mayAdminister() ? perform(true) : Frame.ok(operation == 2 || operation == 3);
    }

    private int perform(boolean withData) {
        int operation = frame.peek(packet);
        int drive = frame.peek(packet + 1);
        if (operation > 4 || drive >= DiskCalls.DRIVES) {
            return Frame.FAILED;
        }
        int track = operation == 3 ? 0 : frame.word(packet + TRACK);
        SectorCalls.Track shape =
                disks.isReady(drive) ? disks.sectors().track(drive, track).orElse(null) : null;
        if (operation == 2 && shape != null) {
            frame.word(packet + SECTOR, shape.firstSector());
            frame.word(packet + COUNT, shape.sectors());
            frame.word(packet + BYTES, shape.sectorSize());
        }
        if (operation == 2 || operation == 3) {
            return Frame.yes(shape != null);
        }
        if (!withData) {
            int first = frame.word(packet + SECTOR);
            return Frame.ok(IntStream.range(first, first + frame.word(packet + COUNT))
                    .allMatch(sector ->
                            shape != null && disks.sectors().testSector(drive, new SectorCalls.Place(track, sector))));
        }
        return Frame.ok(shape != null
                && (operation == 4 ? format(drive, track, shape) : transfer(drive, track, shape, operation == 1)));
    }

    private boolean transfer(int drive, int track, SectorCalls.Track shape, boolean write) {
        int first = frame.word(packet + SECTOR);
        int count = frame.word(packet + COUNT);
        int address = frame.word(packet + ADDRESS);
        byte[] sector = new byte[shape.sectorSize()];
        if (first + count > shape.sectors()) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            SectorCalls.Place place = new SectorCalls.Place(track, first + i);
            if (write) {
                frame.read(address + i * sector.length, sector);
            }
            if (!(write
                    ? disks.sectors().writeSector(drive, place, sector)
                    : disks.sectors().readSector(drive, place, sector))) {
                return false;
            }
            if (!write) {
                frame.write(address + i * sector.length, sector);
            }
        }
        return true;
    }

    private boolean format(int drive, int track, SectorCalls.Track shape) {
        byte[] blank = new byte[shape.sectorSize()];
        Arrays.fill(blank, (byte) 0xE5);
        return IntStream.range(0, shape.sectors())
                .allMatch(sector -> disks.sectors().writeSector(drive, new SectorCalls.Place(track, sector), blank));
    }
}
