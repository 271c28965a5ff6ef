package turbodos.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import turbodos.host.HostErrors;
import turbodos.kernel.api.DiskCalls;
import turbodos.machine.starter.Starter;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Layout;

/** Keeps the drives, their write-protect tabs and the shelf from one start of the window to the next. */
public final class DriveMemory {
    private static final int MOST_RECENT = 24;
    private static final String STARTED = "drives.remembered";
    private static final String TAB = ".protected";
    private final Drives drives;
    private final SettingsStore settings;
    private final Consumer<String> notices;
    /** Every disk that was lately in a drive or is now, the latest last. */
    private final Map<Path, ShelfDisk> known = new LinkedHashMap<>();

    private final List<ShelfDisk> starters = new CopyOnWriteArrayList<>();
    private final Map<Integer, Path> undecided = new ConcurrentSkipListMap<>();
    private volatile List<ShelfDisk> shelf = List.of();

    DriveMemory(Drives drives, SettingsStore settings, Consumer<String> notices) {
        this.drives = drives;
        this.settings = settings;
        this.notices = notices;
    }

    /**
     * Fills the drives as they were, or at the first launch with the starter disks, and from now on notes every change.
     * What cannot be mounted is told as a notice.
     *
     * @param images go in B:, C: and so on; the disks that were there go on the shelf
     */
    public void start(List<Path> images) {
        boolean first = settings.get(STARTED, "").isEmpty();
        for (int place = MOST_RECENT - 1; place >= 0; place--) {
            read("shelf." + place).ifPresent(this::know);
        }
        Map<Integer, ShelfDisk> remembered = new TreeMap<>();
        for (Starter starter : Starter.values()) {
            Optional<ShelfDisk> copy = prepare(starter);
            copy.ifPresent(starters::add);
            if (first) {
                copy.ifPresent(disk -> remembered.put(remembered.size(), disk));
            }
        }
        for (int drive = 0; drive < DiskCalls.DRIVES && !first; drive++) {
            int number = drive;
            read(key(drive)).ifPresent(disk -> remembered.put(number, disk));
        }
        remembered.values().forEach(this::know);
        for (int i = 0; i < images.size(); i++) {
            if (i + 1 >= DiskCalls.DRIVES) {
                notices.accept(images.get(i) + " was left out, since there is no drive after P:.");
            } else {
                mount(i + 1, images.get(i));
            }
        }
        remembered.forEach((drive, disk) -> {
            if (drives.views().get(drive).contents().isEmpty()
                    && drives.holder(disk.path()).isEmpty()) {
                mount(drive, disk.path());
            }
        });
        if (!Files.exists(drives.starters().path(Starter.SYSTEM))
                && drives.views().get(0).contents().isEmpty()) {
            lendSystemDisk();
        }
        settings.put(STARTED, "true");
        drives.onChange(this::note);
        note();
    }

    /** The recent disks that are in no drive, the latest first, and then the starter disks. Quick. */
    public List<ShelfDisk> shelf() {
        return shelf;
    }

    /** Quick. */
    public boolean isStarter(Path path) {
        return starters.stream().anyMatch(disk -> disk.path().equals(path));
    }

    /** The images of the start whose format the user has to choose, by drive. They are handed over once. Quick. */
    public Map<Integer, Path> takeUndecided() {
        Map<Integer, Path> taken = new TreeMap<>(undecided);
        undecided.clear();
        return taken;
    }

    /** Whether the tab was set when this disk was last in a drive. */
    public synchronized boolean tab(Path path) {
        try {
            return Optional.ofNullable(known.get(path.toRealPath()))
                    .map(ShelfDisk::tab)
                    .orElse(false);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Takes a disk off the shelf. Its file stays where it is. */
    public synchronized void forget(Path path) {
        known.remove(path);
        note();
    }

    private Optional<ShelfDisk> prepare(Starter starter) {
        Path path = drives.starters().path(starter);
        try {
            drives.starters().prepare(starter);
        } catch (IOException failure) {
            notices.accept("The starter disk " + path + " could not be made or brought up to date: "
                    + HostErrors.describe(failure) + ". Make that folder writable, or start with --home and another.");
        }
        try {
            return Optional.of(new ShelfDisk(
                    path.toRealPath(), Optional.of(starter.layout().medium()), starter.name(), false));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** With a data folder that cannot be written the machine still boots. The tab keeps work off a disk that will not last. */
    private void lendSystemDisk() {
        try {
            drives.insert(0, Starter.SYSTEM.inMemory());
            drives.protect(0, true);
        } catch (IOException failure) {
            notices.accept(String.valueOf(failure.getMessage()));
        }
    }

    private void mount(int drive, Path path) {
        try {
            drives.insert(drive, path, null, tab(path));
        } catch (AmbiguousFormat ambiguous) {
            undecided.put(drive, path);
        } catch (IOException failure) {
            notices.accept("A disk could not be put in " + (char) ('A' + drive) + ":. " + failure.getMessage());
        }
    }

    private synchronized void know(ShelfDisk disk) {
        known.remove(disk.path());
        known.put(disk.path(), disk);
    }

    private synchronized void note() {
        Set<Path> mounted = new HashSet<>();
        for (DriveView view : drives.views()) {
            Optional<ShelfDisk> disk = view.contents().flatMap(DriveView.Contents::shelved);
            write(key(view.number()), disk);
            disk.ifPresent(present -> {
                know(present);
                mounted.add(present.path());
            });
        }
        List<ShelfDisk> recent = new ArrayList<>(known.values());
        recent.removeIf(disk -> mounted.contains(disk.path()));
        Collections.reverse(recent);
        while (recent.size() > MOST_RECENT) {
            known.remove(recent.remove(MOST_RECENT).path());
        }
        for (int place = 0; place < MOST_RECENT; place++) {
            write("shelf." + place, place < recent.size() ? Optional.of(recent.get(place)) : Optional.empty());
        }
        starters.stream().filter(disk -> !known.containsKey(disk.path())).forEach(recent::add);
        shelf = List.copyOf(recent);
    }

    private static String key(int drive) {
        return "drive." + (char) ('A' + drive);
    }

    private Optional<ShelfDisk> read(String key) {
        String path = settings.get(key, "");
        String medium = settings.get(key + ".medium", "");
        try {
            return path.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new ShelfDisk(
                            Path.of(path),
                            Stream.of(Layout.Medium.values())
                                    .filter(kind -> kind.name().equals(medium))
                                    .findFirst(),
                            settings.get(key + ".label", ""),
                            Boolean.parseBoolean(settings.get(key + TAB, ""))));
        } catch (InvalidPathException foreign) {
            notices.accept("The disk " + path + " is left out, since this host cannot spell its name.");
            return Optional.empty();
        }
    }

    private void write(String key, Optional<ShelfDisk> disk) {
        if (disk.isEmpty() && settings.get(key, "").isEmpty()) {
            return;
        }
        settings.put(key, disk.map(it -> it.path().toString()).orElse(""));
        settings.put(
                key + ".medium", disk.flatMap(ShelfDisk::medium).map(Enum::name).orElse(""));
        settings.put(key + ".label", disk.map(ShelfDisk::label).orElse(""));
        settings.put(key + TAB, disk.map(it -> String.valueOf(it.tab())).orElse(""));
    }
}
