package turbodos.kernel.files;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.Layout;
import turbodos.media.cpm.DiskLabel;

/** One caller's calls on drives and the buffers. */
public final class DiskManager implements DiskCalls {

    private final DiskAccess access;
    private final Storage storage;
    private final Caller caller;
    private final SectorManager sectors;

    public DiskManager(DiskAccess access) {
        this.access = access;
        storage = access.storage();
        caller = access.caller();
        sectors = new SectorManager(access);
    }

    @Override
    public SectorCalls sectors() {
        return sectors;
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
                && access.isLocal(drive)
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
                && access.isLocal(drive)
                && access.on(
                        drive,
                        mount -> access.writable(drive, mount)
                                && (mount.volume().setLabel(label)
                                        || caller.refuse("This drive has no room for a label.")));
    }

    @Override
    public String usedBy(int drive) {
        return storage.lock().call(() -> access.others(drive));
    }

    @Override
    public boolean lock(int number) {
        return (caller.loggedOn() || caller.refuse("You have logged off."))
                && storage.lock().call(() -> {
                    if (!access.unused(number)) {
                        return false;
                    }
                    storage.drive(number).lockedBy(caller);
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
}
