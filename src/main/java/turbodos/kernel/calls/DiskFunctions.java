package turbodos.kernel.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.VolumeInfo;

/** The functions on drives, whole disks and the buffers. */
final class DiskFunctions {
    private final DiskManager disks;
    private final DiskAccess access;
    private final Frame frame;
    private final Bios bios;
    private final Caller caller;

    DiskFunctions(Services services, Frame frame, Bios bios) {
        this.frame = frame;
        this.bios = bios;
        disks = services.disks();
        access = services.access();
        caller = services.caller();
    }

    int call(int function) {
        switch (function) {
            case 13 -> {
                frame.dma = Frame.DEFAULT_DMA;
                access.protectedVector(0);
                if (disks.isReady(0)) {
                    select(0);
                }
            }
            case 24 -> {
                return disks.readyVector();
            }
            case 25 -> {
                return disks.current();
            }
            case 27 -> {
                return bios.tables().allocation(disks.current());
            }
            case 28 -> access.protectedVector(access.protectedVector() | 1 << disks.current());
            case 29 -> {
                return disks.protectedVector();
            }
            case 31 -> {
                return bios.tables().parameters(disks.current());
            }
            case 37 -> access.protectedVector(access.protectedVector() & ~frame.de());
            case 80 -> {
                return new PhysicalAccess(disks, frame, frame.de()).test();
            }
            case 86 -> {
                return new PhysicalAccess(disks, frame, frame.de()).perform(caller);
            }
            case 96 -> {
                return Frame.ok(frame.e() <= 7 && disks.setBuffers(frame.d(), 128 << frame.e()));
            }
            case 97 -> {
                DiskCalls.Buffers buffers = disks.buffers();
                frame.cpu.setDe(buffers.memoryLeft());
                return buffers.count() << 8 | Integer.numberOfTrailingZeros(buffers.size() / 128);
            }
            default -> {
                return frame.e() < DiskCalls.DRIVES ? onDrive(function, frame.e()) : Frame.FAILED;
            }
        }
        return 0;
    }

    private int onDrive(int function, int drive) {
        switch (function) {
            case 14 -> select(drive);
            case 67 -> describe(disks.info(drive));
            case 68 -> {
                return Frame.ok(disks.setLabel(drive, frame.counted(frame.dma)));
            }
            case 69 -> {
                return frame.countedToDma(disks.usedBy(drive));
            }
            case 70 -> {
                return Frame.ok(disks.sectors().eraseDirectory(drive));
            }
            case 71 -> {
                return Frame.ok(disks.sectors().format(drive, frame.counted(frame.dma)));
            }
            case 74 -> {
                return Frame.ok((frame.d() == 0 || frame.d() == 0xFF) && disks.protect(drive, frame.d() != 0));
            }
            case 75 -> {
                return gatherBad(drive);
            }
            case 106 -> {
                Optional<SectorCalls.MapChange> change = disks.sectors().rebuildMap(drive);
                change.ifPresent(blocks -> frame.cpu.setDe(blocks.lost() & 0xFFFF));
                return change.isEmpty()
                        ? Frame.FAILED
                        : frame.result(0, change.get().gained() & 0xFFFF);
            }
            case 107 -> disks.flush(drive, (frame.d() & 0x80) != 0);
            case 112 -> {
                return Frame.ok(disks.lock(drive));
            }
            default -> disks.unlock(drive);
        }
        return 0;
    }

    private void select(int drive) {
        disks.select(drive);
        bios.drive(drive);
    }

    private int gatherBad(int drive) {
        List<SectorCalls.Place> sectors = new ArrayList<>();
        for (int i = 0; i < frame.word(frame.hl()); i++) {
            sectors.add(new SectorCalls.Place(frame.word(frame.hl() + 2 + 4 * i), frame.word(frame.hl() + 4 + 4 * i)));
        }
        int gathered = disks.sectors().gatherBad(drive, sectors);
        return gathered < 0 ? Frame.FAILED : frame.result(0, gathered & 0xFFFF);
    }

    /** Function 67's record: eleven 32-bit numbers, then at 48 the label and at 64 the format, each counted. */
    private void describe(VolumeInfo info) {
        ByteBuffer record = ByteBuffer.allocate(FileCalls.RECORD).order(ByteOrder.LITTLE_ENDIAN);
        record.asIntBuffer().put(info.numbers());
        String format = info.format().substring(0, Math.min(63, info.format().length()));
        record.position(48).put((byte) info.label().length()).put(info.label().getBytes(ISO_8859_1));
        record.position(64).put((byte) format.length()).put(format.getBytes(ISO_8859_1));
        frame.write(frame.dma, record.array());
    }
}
