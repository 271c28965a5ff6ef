package turbodos.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import turbodos.kernel.Master;
import turbodos.kernel.files.Drive;
import turbodos.kernel.files.Interlocks;
import turbodos.kernel.files.Mount;
import turbodos.kernel.files.Storage;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.machine.starter.Starter;

/** What the window does around a change of disks: it finds who is in the way, and keeps programs out meanwhile. */
public final class DriveChanger {
    /** Who a drive is locked by while the window holds it. */
    public static final String NAME = "the drive bay";

    /** Drives that stay locked until this is closed. */
    @FunctionalInterface
    public interface Hold extends AutoCloseable {
        @Override
        void close();
    }

    private final Master master;
    private final Storage storage;
    private final Drives drives;

    DriveChanger(Master master, Drives drives) {
        this.master = master;
        this.drives = drives;
        storage = master.storage();
    }

    /**
     * Who would be hurt if these disks came out now, a sentence each.
     *
     * @param own the slave of the person who asks, who may take away a disk that they are only reading
     */
    public List<String> obstacles(List<Integer> numbers, int own) {
        return master.lock()
                .call(() -> numbers.stream()
                        .flatMap(number -> obstacles(storage.drive(number), own).stream())
                        .toList());
    }

    /** The other slaves that have a file of a drive open. */
    public List<String> others(int drive, int slave) {
        return master.lock()
                .call(() -> uses(storage.drive(drive)).stream()
                        .map(Interlocks.Use::caller)
                        .filter(caller -> caller.slave() != slave && caller.slave() != Caller.NO_SLAVE)
                        .map(Caller::toString)
                        .distinct()
                        .toList());
    }

    private List<Interlocks.Use> uses(Drive drive) {
        Mount mount = drive.mount();
        return mount == null ? List.of() : storage.interlocks().uses(mount.identity());
    }

    private List<String> obstacles(Drive drive, int own) {
        List<String> obstacles = new ArrayList<>();
        for (Interlocks.Use use : uses(drive)) {
            String who = capitalised(use.caller().toString());
            String file = drive.letter() + ":" + use.file().name();
            if (use.writing()) {
                obstacles.add(who + " has " + file + " open for writing.");
            } else if (master.printing().despools(use.caller())) {
                obstacles.add(capitalised(use.caller().name()) + " is de-spooling " + file + ".");
            } else if (use.caller().slave() != own) {
                obstacles.add(who + " is reading " + file + ".");
            }
        }
        Caller locker = drive.lockedBy();
        if (locker != null && locker.slave() != own) {
            obstacles.add("Drive " + drive.letter() + " is locked by " + locker + ".");
        }
        return obstacles;
    }

    /**
     * Locks drives, as CHANGE does, in the same instant in which they are found to be free.
     *
     * @param anyway whoever is in the way
     * @throws DriveInUse if somebody is
     */
    public Hold hold(List<Integer> numbers, int own, boolean anyway) throws DriveInUse {
        Caller window = new Caller(NAME, Caller.NO_SLAVE, new Signals(master.time()));
        List<String> obstacles = master.lock().call(() -> {
            List<String> found = anyway ? List.of() : obstacles(numbers, own);
            if (found.isEmpty()) {
                numbers.stream()
                        .map(storage::drive)
                        .filter(drive -> drive.lockedBy() == null)
                        .forEach(drive -> drive.lockedBy(window));
            }
            return found;
        });
        if (!obstacles.isEmpty()) {
            throw new DriveInUse(obstacles);
        }
        return () -> master.lock().run(() -> storage.release(window));
    }

    /** Moves a disk to another drive, whose own disk, if it has one, takes its place. */
    public Drives.Change exchange(int from, int to) throws IOException {
        ShelfDisk moving = diskIn(from)
                .orElseThrow(
                        () -> new IOException("Drive " + (char) ('A' + from) + " holds no disk that can be moved."));
        Optional<ShelfDisk> displaced = diskIn(to);
        // Both are written before either comes out, so that a failure leaves each where it was.
        Drives.Change change = new Drives.Change(drives.flush(from) + drives.flush(to), 0).plus(drives.eject(from));
        change = change.plus(drives.insert(to, moving.path(), null, moving.tab()));
        if (displaced.isPresent()) {
            drives.insert(from, displaced.get().path(), null, displaced.get().tab());
        }
        return change;
    }

    /** Puts a drive's image back as it was before the first write. */
    public Drives.Change revert(int drive) throws IOException {
        ShelfDisk disk = diskIn(drive)
                .orElseThrow(() -> new IOException("Drive " + (char) ('A' + drive) + " holds no disk image."));
        Drives.Change change = drives.eject(drive);
        try {
            drives.library().revert(disk.path());
        } finally {
            drives.insert(drive, disk.path(), null, disk.tab());
        }
        return change;
    }

    /** The drives that hold a starter disk. */
    public List<Integer> starterDrives() {
        return Stream.of(Starter.values())
                .flatMap(starter -> drives.holder(drives.starters().path(starter)).stream())
                .toList();
    }

    /** Puts back what is missing from the starter disks, and touches nothing that the user has put there; how many files. */
    public int restoreStarters() throws IOException {
        int restored = 0;
        for (Starter starter : Starter.values()) {
            Path path = drives.starters().path(starter);
            Optional<Integer> holder = drives.holder(path);
            boolean tab = holder.flatMap(this::diskIn).map(ShelfDisk::tab).orElse(false);
            if (holder.isPresent()) {
                drives.eject(holder.get());
            }
            try {
                restored += drives.starters().restore(starter);
            } finally {
                if (holder.isPresent()) {
                    drives.insert(holder.get(), path, null, tab);
                }
            }
        }
        Path system = drives.starters().path(Starter.SYSTEM);
        if (drives.holder(system).isEmpty() && drives.views().get(0).empty()) {
            drives.insert(0, system, null, false);
        }
        return restored;
    }

    private Optional<ShelfDisk> diskIn(int drive) {
        return drives.views().get(drive).contents().flatMap(DriveView.Contents::shelved);
    }

    private static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
