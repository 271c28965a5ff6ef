package turbodos.kernel.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

/**
 * One caller's way from a name to a file. It remembers the disk and the user area in which each name was opened, so
 * that a change of either cannot send a record to the wrong file.
 */
final class OpenFiles {
    private record Name(int drive, FileName name) {}

    private record Opened(int user, FileKey file, String diskName) {}

    private final Caller caller;
    private final Interlocks interlocks;
    private final Map<Name, Deque<Opened>> opened = new HashMap<>();

    OpenFiles(Caller caller, Interlocks interlocks) {
        this.caller = caller;
        this.interlocks = interlocks;
    }

    /** The first file that a name or pattern finds in the caller's area, or else among the global files. */
    @Nullable
    Target find(int drive, Mount mount, FileName name) {
        FileInfo file = first(mount.volume(), caller.user(), name, 0);
        if (file == null && caller.user() != 0 && caller.loggedOn()) {
            file = first(mount.volume(), 0, name, Attribute.GLOBAL.bit());
        }
        return file == null ? null : allowed(new Target(drive, mount, file));
    }

    /** The file that an FCB stands for in a read, write or close, which need not follow an open. */
    @Nullable
    Target resolve(int drive, Mount mount, FileName name) {
        Opened earlier = earlier(drive, name);
        if (earlier == null) {
            return name.isWild() ? null : find(drive, mount, name);
        }
        if (!earlier.file().disk().equals(mount.identity())) {
            throw DiskFault.notReady(drive, name + " is on " + earlier.diskName() + ". Put that disk back.");
        }
        return mount.volume()
                .find(earlier.file().id())
                .map(file -> allowed(new Target(drive, mount, file)))
                .orElse(null);
    }

    /** Whether this caller has opened the file. */
    boolean isOpen(Target target) {
        Opened earlier = earlier(target.drive(), target.id().name());
        return earlier != null && earlier.file().equals(target.key());
    }

    /** Whether the name was opened on a disk that has since left the drive, and nothing was written to it. */
    boolean leftUnwritten(int drive, Mount mount, FileName name) {
        Opened earlier = earlier(drive, name);
        return earlier != null
                && !earlier.file().disk().equals(mount.identity())
                && !interlocks
                        .uses(earlier.file().disk())
                        .contains(new Interlocks.Use(caller, earlier.file().id(), true));
    }

    void open(Target target, boolean writing) {
        Deque<Opened> all =
                opened.computeIfAbsent(new Name(target.drive(), target.id().name()), unused -> new ArrayDeque<>());
        all.removeIf(earlier -> earlier.user() == caller.user());
        all.push(new Opened(caller.user(), target.key(), target.mount().name()));
        interlocks.open(target.key(), caller, writing);
    }

    /** After a file is deleted or renamed. */
    void forget(Target target) {
        Deque<Opened> all = opened.get(new Name(target.drive(), target.id().name()));
        if (all != null) {
            all.removeIf(earlier -> earlier.file().equals(target.key()));
        }
        interlocks.close(target.key(), caller);
    }

    void clear() {
        opened.clear();
    }

    /** What was opened under this name: in the current user area if there, or else most lately. */
    private @Nullable Opened earlier(int drive, FileName name) {
        Deque<Opened> all = opened.get(new Name(drive, name));
        if (all == null) {
            return null;
        }
        for (Opened one : all) {
            if (one.user() == caller.user()) {
                return one;
            }
        }
        return all.peek();
    }

    private @Nullable Target allowed(Target target) {
        Caller other = target.is(Attribute.EXCLUSIVE) ? interlocks.other(target.key(), caller, false) : null;
        if (other == null) {
            return target;
        }
        caller.refuse(target.id().name() + " is exclusive, and " + other + " has it open.");
        return null;
    }

    private static @Nullable FileInfo first(Volume volume, int user, FileName name, int attributes) {
        for (FileInfo file : matching(volume, user, name)) {
            if ((file.attributes() & attributes) == attributes) {
                return file;
            }
        }
        return null;
    }

    /** The files of one user area that a name or pattern covers. */
    static List<FileInfo> matching(Volume volume, int user, FileName name) {
        if (!name.isWild()) {
            return volume.find(new FileId(user, name)).map(List::of).orElse(List.of());
        }
        return volume.list().stream()
                .filter(file -> file.id().user() == user && name.matches(file.name()))
                .toList();
    }
}
