package turbodos.kernel.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.DiskVolume;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** One caller's calls on disks past their file systems. */
final class SectorManager implements SectorCalls {
    private static final FileId BAD_BLOCKS = new FileId(0, FileName.of("BLOCKS.BAD"));

    private final DiskAccess access;
    private final Storage storage;
    private final Caller caller;

    SectorManager(DiskAccess access) {
        this.access = access;
        storage = access.storage();
        caller = access.caller();
    }

    /** The disk behind a mount, if the caller may go past the file system; otherwise it is refused. */
    static @Nullable DiskVolume rawDisk(Caller caller, Mount mount) {
        return caller.mayAdminister() ? disk(caller, mount) : null;
    }

    private static @Nullable DiskVolume disk(Caller caller, Mount mount) {
        if (!caller.loggedOn()) {
            caller.refuse("You have logged off.");
            return null;
        }
        if (mount.volume() instanceof DiskVolume disk) {
            return disk;
        }
        caller.refuse(mount.name() + " is a host folder, which has no sectors. Use a disk image for that.");
        return null;
    }

    @Override
    public boolean eraseDirectory(int drive) {
        return wipe(drive, disk -> {
            disk.eraseDirectory();
            return true;
        });
    }

    @Override
    public boolean format(int drive, String name) {
        return wipe(drive, disk -> {
            Optional<Layout> layout = disk.disk().layout().name().equals(name)
                    ? Optional.of(disk.disk().layout())
                    : Layouts.builtIn().find(name);
            if (layout.isEmpty()) {
                return caller.refuse("There is no format called " + name + ".");
            }
            try {
                disk.format(layout.get());
                storage.bufferMemory().settle();
                return true;
            } catch (IOException failure) {
                return caller.refuse(String.valueOf(failure.getMessage()));
            }
        });
    }

    @Override
    public Optional<MapChange> rebuildMap(int drive) {
        return change(drive, DiskVolume::rebuildMap).map(change -> new MapChange(change.gained(), change.lost()));
    }

    @Override
    public int gatherBad(int drive, List<Place> sectors) {
        return change(
                        drive,
                        disk -> disk.gatherBad(BAD_BLOCKS, blocksOf(disk.disk().layout(), sectors)))
                .orElse(-1);
    }

    @Override
    public Optional<Track> track(int drive, int track) {
        return onDisk(
                drive,
                false,
                disk -> track >= disk.disk().layout().tracks()
                        ? null
                        : new Track(
                                disk.disk().layout().sectorsOn(track),
                                disk.disk().layout().sectorSizeOn(track),
                                disk.disk().layout().firstSectorId()));
    }

    @Override
    public boolean testSector(int drive, Place place) {
        return sector(
                drive,
                place,
                false,
                disk -> disk.raw()
                        .readSector(
                                place.track(),
                                place.sector(),
                                new byte[disk.disk().layout().sectorSizeOn(place.track())]));
    }

    @Override
    public boolean readSector(int drive, Place place, byte[] into) {
        return caller.mayAdminister()
                && sector(drive, place, false, disk -> disk.raw().readSector(place.track(), place.sector(), into));
    }

    @Override
    public boolean writeSector(int drive, Place place, byte[] from) {
        return caller.mayAdminister()
                && sector(drive, place, true, disk -> disk.raw().writeSector(place.track(), place.sector(), from));
    }

    private boolean sector(int drive, Place place, boolean write, Consumer<DiskVolume> transfer) {
        access.heedSignals();
        try {
            return access.isLocal(drive)
                    && access.once(drive, Set.of(), mount -> {
                        DiskVolume disk = disk(caller, mount);
                        if (disk == null || (write && !access.writable(drive, mount))) {
                            return false;
                        }
                        if (!disk.disk().layout().hasSector(place.track(), place.sector())) {
                            return caller.refuse("The disk has no such sector.");
                        }
                        transfer.accept(disk);
                        return true;
                    });
        } catch (DiskFault fault) {
            return caller.refuse(Faults.sentence(fault));
        }
    }

    private <T> Optional<T> change(int drive, Function<DiskVolume, @Nullable T> work) {
        return caller.mayAdminister() ? onDisk(drive, true, work) : Optional.empty();
    }

    private <T> Optional<T> onDisk(int drive, boolean write, Function<DiskVolume, @Nullable T> work) {
        if (!access.isLocal(drive)) {
            return Optional.empty();
        }
        return access.on(drive, mount -> {
            DiskVolume disk = disk(caller, mount);
            return disk == null || (write && !access.writable(drive, mount))
                    ? Optional.empty()
                    : Optional.ofNullable(work.apply(disk));
        });
    }

    /** Does away with every file, unless somebody else has one open. */
    private boolean wipe(int number, Predicate<DiskVolume> work) {
        return change(number, disk -> {
                    if (!access.unused(number)) {
                        return false;
                    }
                    storage.drive(number).mountFor(caller).ramFifos().clear();
                    return work.test(disk);
                })
                .orElse(false);
    }

    private static Set<Integer> blocksOf(Layout layout, List<Place> sectors) {
        Set<Integer> blocks = new TreeSet<>();
        for (Place place : sectors) {
            int logical = layout.skew().indexOf(place.sector());
            long offset = ((long) (place.track() - layout.reservedTracks()) * layout.sectorsPerTrack() + logical)
                    * layout.sectorSize();
            if (logical >= 0 && offset >= 0 && offset / layout.blockSize() < layout.blocks()) {
                blocks.add((int) (offset / layout.blockSize()));
            }
        }
        return blocks;
    }
}
