package turbodos.kernel.calls;

import java.util.Arrays;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.console.Vectors;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.process.Unwind;
import turbodos.media.Layout;
import turbodos.z80.Z80;

/** The seventeen entries of the BIOS table. */
final class Bios {
    private final Services services;
    private final Frame frame;
    private final Polling polling;
    private final DiskTables tables;
    private int drive;
    private int track;
    private int sector;

    Bios(Services services, Frame frame, Polling polling) {
        this.services = services;
        this.frame = frame;
        this.polling = polling;
        tables = new DiskTables(services.disks(), frame);
        drive = services.caller().drive();
    }

    DiskTables tables() {
        return tables;
    }

    /** Selecting a drive with function 14 selects it here too, as under CP/M. */
    void drive(int now) {
        drive = now;
    }

    void call(int entry) {
        Z80 cpu = frame.cpu;
        if (entry != Vectors.STATUS && entry != 15) {
            polling.activity();
        }
        switch (entry) {
            case 0, 1 -> throw new Unwind(Unwind.Reason.EXIT);
            case 2 -> answer(Frame.yes(polling.polled(services.console().readyDirect(), false)));
            case 3 -> {
                answer(services.console().readDirect());
                polling.waited();
            }
            case 4 -> services.console().writeDirect(frame.c());
            case 5 -> services.spooler().print(frame.c());
            case 6 -> CharacterFunctions.punch(services, frame.c());
            case 7 -> answer(CharacterFunctions.reader(services));
            case 8 -> track = 0;
            case 9 -> cpu.setHl(select(frame.c()));
            case 10 -> track = cpu.bc();
            case 11 -> sector = cpu.bc();
            case 12 -> frame.dma = cpu.bc();
            case 13, 14 -> answer(transfer(entry == 14) ? 0 : 1);
            case 15 -> answer(0xFF);
            default -> cpu.setHl(cpu.de() == 0 ? cpu.bc() : frame.peek(cpu.de() + cpu.bc()));
        }
    }

    /** Sets the zero flag as well, which most BIOSes do and some programs count on. */
    private void answer(int a) {
        frame.cpu.setA(a);
        frame.cpu.setF(a == 0 ? 0x44 : 0);
    }

    private int select(int wanted) {
        if (wanted >= DiskCalls.DRIVES
                || !services.disks().isReady(wanted)
                || !services.caller().privileged()) {
            return 0;
        }
        drive = wanted;
        return tables.header(wanted);
    }

    private boolean transfer(boolean write) {
        DiskManager disks = services.disks();
        Layout layout = disks.layout(drive).orElse(null);
        SectorCalls.Track shape = layout == null || !disks.isReady(drive)
                ? null
                : disks.sectors().track(drive, track).orElse(null);
        if (layout == null || shape == null) {
            return false;
        }
        int perSector = shape.sectorSize() / FileCalls.RECORD;
        int index = DiskTables.translated(layout) ? sector - layout.firstSectorId() : sector / perSector;
        if (!DiskTables.translated(layout) && shape.sectors() == layout.sectorsPerTrack() && index < shape.sectors()) {
            index = layout.skew().get(index);
        }
        SectorCalls.Place place = new SectorCalls.Place(track, index);
        byte[] whole = new byte[shape.sectorSize()];
        byte[] record = new byte[FileCalls.RECORD];
        int offset = sector % perSector * FileCalls.RECORD;
        if ((!write || perSector > 1) && !disks.sectors().readSector(drive, place, whole)) {
            return false;
        }
        if (write) {
            frame.read(frame.dma, record);
            System.arraycopy(record, 0, whole, offset, record.length);
            return disks.sectors().writeSector(drive, place, whole);
        }
        frame.write(frame.dma, Arrays.copyOfRange(whole, offset, offset + record.length));
        return true;
    }
}
