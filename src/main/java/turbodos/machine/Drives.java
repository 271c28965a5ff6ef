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
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.Interlocks;
import turbodos.kernel.files.Mount;
import turbodos.kernel.files.Storage;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.FolderVolume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.machine.starter.Starter;
import turbodos.machine.starter.StarterDisks;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;

/** The sixteen drives. A drop, a menu item and the CHANGE command all write and free a drive's buffers by one path. */
public final class Drives {
    /** How the identity of a disk that is in no host file begins. */
    static final String IN_MEMORY = "memory:";

    /** What taking a disk out did: the dirty buffers that were written, and all that were freed. */
    public record Change(int written, int freed) {}

    private final Master master;
    private final Storage storage;
    private final Path home;
    private final DiskLibrary library;
    private final StarterDisks starters;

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
        boolean again = present.isPresent()
                && Files.exists(path)
                && Files.exists(present.get())
                && Files.isSameFile(path, present.get());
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
                            Optional.empty()),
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

    /** Who would be hurt if the disk came out now, a sentence each: a file open for writing, a job being de-spooled, another's lock. */
    public List<String> obstacles(int number) {
        return master.lock().call(() -> {
            Mount mount = storage.drive(number).mount();
            List<String> obstacles = new ArrayList<>();
            for (Interlocks.Use use : mount == null
                    ? List.<Interlocks.Use>of()
                    : storage.interlocks().uses(mount.identity())) {
                String who = Character.toUpperCase(use.caller().toString().charAt(0))
                        + use.caller().toString().substring(1);
                if (use.writing()) {
                    obstacles.add(who + " has " + use.file().name() + " open for writing.");
                } else if (use.caller().slave() != 1 && use.caller().slave() != 0) {
                    obstacles.add(who + " is reading " + use.file().name() + ".");
                }
            }
            Caller locker = storage.drive(number).lockedBy();
            if (locker != null && locker.slave() > 1) {
                obstacles.add("It is locked by " + locker + ".");
            }
            return obstacles;
        });
    }

    /** Writes and frees the drive's buffers and takes the disk out, complete. If they cannot be written, it stays in. */
    public synchronized Change eject(int drive) throws IOException {
        return FileDesk.reporting(() -> master.lock().call(() -> change(drive)));
    }

    /** Takes a disk out and drops what could not be written to it; see {@link #saveCopy}. */
    public synchronized void abandon(int drive) {
        master.lock().run(() -> unmount(drive));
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
    }

    /** Keeps a drive for one slave; -1 gives it back to all. */
    public void localTo(int drive, int slave) {
        master.lock().run(() -> storage.drive(drive).localTo(slave));
    }

    /** Each block's file; null for one that is free or the directory's. Empty unless the drive holds a disk image. */
    public List<@Nullable FileId> blockOwners(int drive) {
        return master.lock().call(() -> disk(drive).map(DiskVolume::blockOwners).orElse(List.of()));
    }

    /** Puts back what is missing from the starter disks, and touches nothing that the user has put there; how many files. */
    public synchronized int restoreStarters() throws IOException {
        int restored = 0;
        for (Starter starter : Starter.values()) {
            Path path = starters.path(starter);
            Optional<DriveView> holder = views().stream()
                    .filter(view -> view.contents()
                            .flatMap(DriveView.Contents::path)
                            .filter(path::equals)
                            .isPresent())
                    .findFirst();
            if (holder.isPresent()) {
                eject(holder.get().number());
            }
            try {
                restored += starters.restore(starter);
            } finally {
                if (holder.isPresent()) {
                    insert(
                            holder.get().number(),
                            path,
                            null,
                            holder.get().contents().orElseThrow().protection().isPresent());
                }
            }
        }
        return restored;
    }

    /** Takes every disk out; false if one could not be written, in which case a copy is saved in the data folder. */
    synchronized boolean close() {
        boolean whole = true;
        for (int drive = 0; drive < DiskCalls.DRIVES; drive++) {
            try {
                eject(drive);
            } catch (IOException failure) {
                whole = false;
                master.notice(failure.getMessage() + " " + rescue(drive));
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
            return FileDesk.reporting(() -> master.lock().call(() -> {
                Change change = change(drive);
                Mount mount = mounting.get();
                mount.tab(tab);
                storage.mount(drive, mount);
                master.printing().diskArrived(drive);
                return change;
            }));
        } catch (IOException failure) {
            try {
                opened.close();
            } catch (Exception alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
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
