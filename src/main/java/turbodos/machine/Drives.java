package turbodos.machine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import turbodos.host.HostErrors;
import turbodos.kernel.Master;
import turbodos.kernel.Visitor;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Drive;
import turbodos.kernel.files.Mount;
import turbodos.kernel.files.Storage;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.FolderVolume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.machine.starter.StarterDisks;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;

/** The sixteen drives. A drop, a menu item and the CHANGE command all write and free a drive's buffers by one path. */
public final class Drives {
    /** How the identity of a disk that is in no host file begins. */
    static final String IN_MEMORY = "memory:";

    /** What taking a disk out did: the dirty buffers that were written, and all that were freed. */
    public record Change(int written, int freed) {
        public Change plus(Change other) {
            return new Change(written + other.written, freed + other.freed);
        }
    }

    private final Master master;
    private final Storage storage;
    private final Path home;
    private final DiskLibrary library;
    private final StarterDisks starters;
    private volatile Runnable watcher = () -> {};

    Drives(Master master, Path home) {
        this.master = master;
        this.home = home;
        storage = master.storage();
        library = new DiskLibrary(home);
        starters = new StarterDisks(home.resolve("disks"), library);
    }

    /** Layouts, new disks, writable copies and kept originals. Quick. */
    public DiskLibrary library() {
        return library;
    }

    /** Quick. */
    public StarterDisks starters() {
        return starters;
    }

    /** Quick. */
    public DriveChanger changer() {
        return new DriveChanger(master, this);
    }

    /** The head and the count of transfers of each drive that holds something. */
    public List<BufferSnapshot.Head> heads() {
        return master.lock().call(() -> {
            List<BufferSnapshot.Head> heads = new ArrayList<>(storage.cache().heads());
            for (Drive drive : storage.drives()) {
                Mount mount = drive.mount();
                if (mount != null && mount.volume() instanceof FolderVolume folder) {
                    heads.add(folder.head());
                }
            }
            return heads;
        });
    }

    /** The drive that holds an image or a folder, under whatever name. */
    public Optional<Integer> holder(Path path) {
        return views().stream()
                .filter(view -> view.path().filter(held -> same(held, path)).isPresent())
                .map(DriveView::number)
                .findFirst();
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Writes a drive's buffers and keeps them; how many were dirty. */
    public int flush(int drive) throws IOException {
        return FileDesk.reporting(() -> master.lock().call(() -> storage.flush(drive, false)));
    }

    /** Has something run before and after each change of a disk or a tab, until the workstation closes. */
    void onChange(Runnable now) {
        watcher = now;
    }

    public List<DriveView> views() {
        return master.lock()
                .call(() -> storage.drives().stream().map(DriveView::of).toList());
    }

    /**
     * Puts an image or a folder in a drive, after taking out what is there. If it is unusable, the old disk stays in.
     *
     * @param format a layout's name; null to detect it, which may throw {@link AmbiguousFormat}
     * @param tab whether the write-protect tab is set
     */
    public synchronized Change insert(int drive, Path path, @Nullable String format, boolean tab) throws IOException {
        Optional<Path> present = master.lock()
                .call(() -> Optional.ofNullable(storage.drive(drive).mount()).flatMap(DriveView::path));
        boolean again = present.isPresent() && same(path, present.get());
        Change first = again ? eject(drive) : new Change(0, 0);
        if (Files.isDirectory(path)) {
            FolderVolume folder = library.openFolder(path, drive);
            Path real = path.toRealPath();
            return replace(
                    drive,
                    folder,
                    () -> new Mount(
                            folder,
                            Objects.toString(real.getFileName(), real.toString()),
                            real.toString(),
                            holder(real)
                                    .map(other -> "The folder is in drive " + (char) ('A' + other)
                                            + " too; eject it there first.")),
                    tab);
        }
        Disk disk = library.open(path, format, false);
        Change change = replace(drive, disk, () -> mountOf(drive, disk, disk.identity()), tab);
        return again ? first : change;
    }

    /** Puts in a disk that lives in memory alone. */
    public synchronized Change insert(int drive, Disk disk) throws IOException {
        return replace(drive, disk, () -> mountOf(drive, disk, IN_MEMORY + disk.identity()), false);
    }

    /** Writes and frees the drive's buffers and takes the disk out, complete. If they cannot be written, it stays in. */
    public synchronized Change eject(int drive) throws IOException {
        return watched(() -> change(drive));
    }

    /** Takes a disk out and drops what could not be written to it; see {@link #saveCopy}. */
    public synchronized void abandon(int drive) {
        master.lock().run(() -> unmount(drive));
        watcher.run();
    }

    /** Saves a drive's image elsewhere, with its unwritten buffers in it. */
    public void saveCopy(int drive, Path target) throws IOException {
        IOException failure = master.lock().call(() -> {
            try {
                disk(drive)
                        .orElseThrow(() -> new IOException("Drive " + (char) ('A' + drive) + " holds no disk image."))
                        .saveCopy(target);
                return null;
            } catch (IOException failed) {
                return failed;
            }
        });
        if (failure != null) {
            throw failure;
        }
    }

    /** Sets or clears the write-protect tab, after writing the buffers. */
    public void protect(int drive, boolean on) throws IOException {
        Visitor window = new Visitor(master, "the window", DiskAccess.Manner.IMMEDIATE);
        if (!FileDesk.reporting(() -> window.disks().protect(drive, on))) {
            throw new IOException(window.caller().takeRefusal());
        }
        watcher.run();
    }

    /** Keeps a drive for one slave; -1 gives it back to all. */
    public void localTo(int drive, int slave) {
        master.lock().run(() -> storage.drive(drive).localTo(slave));
    }

    /** Each block's file; null for one that is free or the directory's. Empty unless the drive holds a disk image. */
    public List<@Nullable FileId> blockOwners(int drive) {
        return master.lock().call(() -> disk(drive).map(DiskVolume::blockOwners).orElse(List.of()));
    }

    /** Takes every disk out; false if one could not be written, in which case a copy is saved in the data folder. */
    synchronized boolean close() {
        watcher.run();
        watcher = () -> {};
        boolean whole = true;
        for (int drive = 0; drive < DiskCalls.DRIVES; drive++) {
            try {
                eject(drive);
            } catch (IOException failure) {
                whole = false;
                int number = drive;
                // A disk whose file could not be closed has left its drive already.
                boolean present = master.lock().call(() -> storage.drive(number).mount() != null);
                master.notice(failure.getMessage() + (present ? " " + rescue(drive) : ""));
                abandon(drive);
            }
        }
        return whole;
    }

    private String rescue(int drive) {
        try {
            Path folder = Files.createTempDirectory(
                    Files.createDirectories(home.resolve("rescued")), "drive-" + (char) ('A' + drive) + "-");
            Path copy = folder.resolve(master.lock()
                    .call(() -> requireNonNull(storage.drive(drive).mount()).name()));
            saveCopy(drive, copy);
            return "The disk, with all that was written to it, is saved as " + copy + ".";
        } catch (IOException failure) {
            return "Its last changes could not be saved elsewhere either: " + HostErrors.describe(failure) + ".";
        }
    }

    private Change replace(int drive, AutoCloseable opened, Supplier<Mount> mounting, boolean tab) throws IOException {
        try {
            return watched(() -> {
                Change change = change(drive);
                Mount mount = mounting.get();
                mount.tab(tab);
                storage.mount(drive, mount);
                master.printing().diskArrived(drive);
                return change;
            });
        } catch (IOException failure) {
            try {
                opened.close();
            } catch (Exception alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    /** The watcher looks beforehand too, since a command may have changed the label or the tab of the disk that leaves. */
    private Change watched(Supplier<Change> work) throws IOException {
        watcher.run();
        try {
            return FileDesk.reporting(() -> master.lock().call(work));
        } finally {
            watcher.run();
        }
    }

    private Mount mountOf(int drive, Disk disk, String identity) {
        DiskVolume volume = new DiskVolume(drive, disk, storage.cache());
        return new Mount(volume, disk.name(), identity, disk.protection().or(volume::damage));
    }

    private Change change(int drive) {

        int written = storage.flush(drive, false);
        int freed = disk(drive).isPresent() ? storage.cache().free(drive) : 0;
        unmount(drive);
        return new Change(written, freed);
    }

    private void unmount(int number) {
        Mount mount = storage.drive(number).mount();
        master.printing().diskLeaving(number);
        storage.drive(number).remote(null);
        storage.mount(number, null);
        if (mount != null && mount.volume() instanceof DiskVolume disk) {
            disk.detach();
        } else if (mount != null && mount.volume() instanceof FolderVolume folder) {
            folder.close();
        }
    }

    private Optional<DiskVolume> disk(int drive) {
        Mount mount = storage.drive(drive).mount();
        return mount != null && mount.volume() instanceof DiskVolume disk ? Optional.of(disk) : Optional.empty();
    }
}
