package turbodos.kernel.files;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.cpm.DiskLabel;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** One caller's calls on drives, whole disks and the buffers. */
public final class DiskManager implements DiskCalls {
    private static final FileId BAD_BLOCKS = new FileId(0, FileName.of("BLOCKS.BAD"));

    private final DiskAccess access;
    private final Storage storage;
    private final Caller caller;

    public DiskManager(DiskAccess access) {
        this.access = access;
        storage = access.storage();
        caller = access.caller();
    }

    /** The disk behind a mount, if the caller may go past the file system; otherwise it is refused. */
    static @Nullable DiskVolume rawDisk(Caller caller, Mount mount) {
        if (!caller.mayAdminister()) {
            return null;
        }
        if (mount.volume() instanceof DiskVolume disk) {
            return disk;
        }
        caller.refuse(mount.name() + " is a host folder, which has no sectors. Use a disk image for that.");
        return null;
    }

    @Override
    public int current() {
        return caller.drive();
    }

    @Override
    public void select(int drive) {
        if (access.remote(drive) == null) {
            access.on(drive, mount -> mount);
        }
        caller.drive(drive);
    }

    @Override
    public int readyVector() {
        return vector(drive -> drive.readyFor(caller));
    }

    public boolean isReady(int drive) {
        return drive >= 0 && (readyVector() >> drive & 1) != 0;
    }

    @Override
    public int protectedVector() {
        return access.protectedVector()
                | vector(drive -> Optional.ofNullable(drive.mount())
                        .flatMap(Mount::protection)
                        .isPresent());
    }

    @Override
    public boolean protect(int drive, boolean on) {
        return caller.mayAdminister()
                && isLocal(drive)
                && access.on(drive, mount -> {
                    if (!on && mount.fixedProtection().isPresent()) {
                        return caller.refuse(mount.fixedProtection().get());
                    }
                    storage.flush(drive, false);
                    if (caller.slave() == Caller.NO_SLAVE) {
                        mount.tab(on);
                        return true;
                    }
                    return mount.tabByProgram(on)
                            || caller.refuse(
                                    "Its tab can only be cleared where it was set: in the drive bay, or by leaving out --protect.");
                });
    }

    @Override
    public VolumeInfo info(int drive) {
        RemoteDrive remote = access.remote(drive);
        return remote != null
                ? access.retrying(() -> remote.info(caller))
                : access.on(drive, mount -> mount.volume().info());
    }

    /** The blocks in use; of a linked drive, only how many. */
    public BitSet allocation(int drive) {
        if (access.remote(drive) == null) {
            return access.on(drive, mount -> mount.volume().allocation());
        }
        VolumeInfo info = info(drive);
        BitSet used = new BitSet();
        used.set(0, info.blocks() - info.freeBlocks());
        return used;
    }

    /** The layout of the disk in a drive; empty for a folder, a link or no disk. */
    public Optional<Layout> layout(int drive) {
        return storage.lock().call(() -> {
            Mount mount = storage.drive(drive).mount();
            return mount != null && mount.volume() instanceof DiskVolume disk
                    ? Optional.of(disk.disk().layout())
                    : Optional.empty();
        });
    }

    @Override
    public boolean setLabel(int drive, String label) {
        return (DiskLabel.fits(label) || caller.refuse("A label is no longer than a file's name."))
                && (caller.loggedOn() || caller.refuse("You have logged off."))
                && isLocal(drive)
                && access.on(
                        drive,
                        mount -> access.writable(drive, mount)
                                && (mount.volume().setLabel(label)
                                        || caller.refuse("This drive has no room for a label.")));
    }

    @Override
    public String usedBy(int drive) {
        return storage.lock().call(() -> others(storage.drive(drive)));
    }

    @Override
    public boolean lock(int number) {
        return (caller.loggedOn() || caller.refuse("You have logged off."))
                && storage.lock().call(() -> {
                    Drive drive = storage.drive(number);
                    String others = others(drive);
                    if (!others.isEmpty()) {
                        return caller.refuse("Drive " + drive.letter() + " is in use by " + others + ".");
                    }
                    drive.lockedBy(caller);
                    return true;
                });
    }

    @Override
    public void unlock(int number) {
        storage.lock().run(() -> {
            if (storage.drive(number).lockedBy() == caller) {
                storage.drive(number).lockedBy(null);
            }
            storage.lock().changed();
        });
    }

    @Override
    public void flush(int drive, boolean free) {
        if (isReady(drive) && access.remote(drive) == null) {
            access.on(drive, mount -> storage.flush(drive, free));
        }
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
        return raw(drive, true, disk -> {
            var change = disk.rebuildMap();
            return new MapChange(change.gained(), change.lost());
        });
    }

    @Override
    public int gatherBad(int drive, List<Place> sectors) {
        return raw(
                        drive,
                        true,
                        disk -> disk.gatherBad(BAD_BLOCKS, blocksOf(disk.disk().layout(), sectors)))
                .orElse(-1);
    }

    @Override
    public Optional<Track> track(int drive, int track) {
        return raw(
                drive,
                false,
                disk -> track >= disk.disk().layout().tracks()
                        ? null
                        : new Track(
                                disk.physicalSectors(track),
                                disk.physicalSize(track),
                                disk.disk().layout().firstSectorId()));
    }

    @Override
    public boolean readSector(int drive, Place place, byte[] into) {
        return sector(drive, place, false, disk -> disk.readPhysical(place.track(), place.sector(), into));
    }

    @Override
    public boolean writeSector(int drive, Place place, byte[] from) {
        return sector(drive, place, true, disk -> disk.writePhysical(place.track(), place.sector(), from));
    }

    @Override
    public Buffers buffers() {
        return storage.lock()
                .call(() -> new Buffers(
                        storage.cache().count(),
                        storage.cache().size(),
                        storage.bufferMemory().memoryLeft()));
    }

    @Override
    public boolean setBuffers(int count, int size) {
        try {
            return caller.mayAdminister()
                    && storage.lock()
                            .call(() -> storage.bufferMemory().resize(count, size))
                            .map(caller::refuse)
                            .orElse(true);
        } catch (DiskFault fault) {
            return caller.refuse(Faults.sentence(fault));
        }
    }

    private boolean sector(int drive, Place place, boolean write, Consumer<DiskVolume> transfer) {
        access.heedSignals();
        try {
            return isLocal(drive)
                    && access.once(drive, Set.of(), mount -> {
                        DiskVolume disk = rawDisk(caller, mount);
                        if (disk == null || (write && !access.writable(drive, mount))) {
                            return false;
                        }
                        if (place.track() >= disk.disk().layout().tracks()
                                || place.sector() < 0
                                || place.sector() >= disk.physicalSectors(place.track())) {
                            return caller.refuse("The disk has no such sector.");
                        }
                        transfer.accept(disk);
                        return true;
                    });
        } catch (DiskFault fault) {
            return caller.refuse(Faults.sentence(fault));
        }
    }

    private <T> Optional<T> raw(int drive, boolean write, Function<DiskVolume, @Nullable T> work) {
        if (!caller.mayAdminister() || !isLocal(drive)) {
            return Optional.empty();
        }
        return access.on(drive, mount -> {
            DiskVolume disk = rawDisk(caller, mount);
            return disk == null || (write && !access.writable(drive, mount))
                    ? Optional.empty()
                    : Optional.ofNullable(work.apply(disk));
        });
    }

    /** Does away with every file, unless somebody else has one open. */
    private boolean wipe(int number, Predicate<DiskVolume> work) {
        return raw(number, true, disk -> {
                    Drive drive = storage.drive(number);
                    String others = others(drive);
                    if (!others.isEmpty()) {
                        return caller.refuse("Drive " + drive.letter() + " is in use by " + others + ".");
                    }
                    drive.mountFor(caller).ramFifos().clear();
                    return work.test(disk);
                })
                .orElse(false);
    }

    private boolean isLocal(int drive) {
        return access.remote(drive) == null
                || caller.refuse("Drive " + (char) ('A' + drive) + " belongs to another master. Do that there.");
    }

    private String others(Drive drive) {
        Set<String> others = new LinkedHashSet<>();
        Mount mount = drive.mount();
        if (drive.lockedAgainst(caller)) {
            others.add(String.valueOf(drive.lockedBy()));
        }
        if (mount != null) {
            for (Interlocks.Use use : storage.interlocks().uses(mount.identity())) {
                if (use.caller() != caller) {
                    others.add(use.caller().toString());
                }
            }
        }
        return String.join(", ", others);
    }

    private int vector(Predicate<Drive> test) {
        return storage.lock().call(() -> {
            int vector = 0;
            for (Drive drive : storage.drives()) {
                if (test.test(drive)) {
                    vector |= 1 << drive.number();
                }
            }
            return vector;
        });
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
