package turbodos.kernel.files;

import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.process.Caller;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

/** The calls that change a directory: create, delete, rename and set attributes. True means done. */
final class NameCalls {
    private final DiskAccess access;
    private final Caller caller;
    private final OpenFiles openFiles;

    NameCalls(DiskAccess access, OpenFiles openFiles) {
        this.access = access;
        this.openFiles = openFiles;
        caller = access.caller();
    }

    /** CP/M would make a second file of the same name; we empty the first. A later extent is no new file. */
    boolean create(int drive, Mount mount, Fcb fcb) {
        FileId id = new FileId(caller.user(), fcb.name());
        if (!usable(id.name()) || !access.writable(drive, mount)) {
            return false;
        }
        Volume volume = mount.volume();
        int extent = fcb.get(Fcb.EX) & 0x1F;
        Target old = volume.find(id).map(file -> new Target(drive, mount, file)).orElse(null);
        if (old != null && !mayRemove(old)) {
            return false;
        }
        if (old != null && extent == 0) {
            remove(old);
        }
        if ((old == null || extent == 0) && !volume.create(id, fcb.attributes())) {
            return caller.refuse(
                    "The directory of drive " + (char) ('A' + drive) + " is full, or cannot hold that name.");
        }
        openFiles.open(new Target(drive, mount, volume.find(id).orElseThrow()), true);
        FcbPosition.set(fcb, extent, fcb.get(Fcb.CR), volume.recordsIn(id, extent));
        FcbPosition.showBlocks(fcb, volume, id);
        return true;
    }

    /** Read-only files, and those that others have open, are spared. */
    boolean delete(int drive, Mount mount, Fcb fcb) {
        boolean any = false;
        for (Target target : targets(drive, mount, fcb.name())) {
            if (mayRemove(target)) {
                remove(target);
                any = true;
            }
        }
        return any;
    }

    boolean rename(int drive, Mount mount, Fcb fcb, boolean replace) {
        FileName to = fcb.newName();
        if (!replace && to.spellsAttributes()) {
            return change(drive, mount, fcb.name(), mask -> edited(mask, to));
        }
        List<Target> targets = targets(drive, mount, fcb.name());
        if (targets.isEmpty() || !usable(to) || !mayRemove(targets.get(0))) {
            return false;
        }
        Target source = targets.get(0);
        FileId id = new FileId(caller.user(), to);
        if (id.equals(source.id())) {
            return true;
        }
        Target old = mount.volume()
                .find(id)
                .map(file -> new Target(drive, mount, file))
                .orElse(null);
        if (old != null && !(replace ? mayRemove(old) : caller.refuse(to + " already exists."))) {
            return false;
        }
        if (!mount.volume().rename(source.id(), id)) {
            return caller.refuse("Drive " + (char) ('A' + drive) + " cannot hold the name " + to + ".");
        }
        Deque<byte[]> body = mount.ramFifos().get(source.id());
        forget(source);
        if (old != null) {
            forget(old);
        }
        if (body != null) {
            mount.ramFifos().put(id, body);
        }
        return true;
    }

    boolean setAttributes(int drive, Mount mount, Fcb fcb) {
        return change(drive, mount, fcb.name(), unused -> fcb.attributes());
    }

    private boolean change(int drive, Mount mount, FileName name, IntUnaryOperator edit) {
        List<Target> targets = targets(drive, mount, name);
        for (Target target : targets) {
            mount.volume()
                    .setAttributes(target.id(), edit.applyAsInt(target.file().attributes()));
        }
        return !targets.isEmpty();
    }

    /** The special rename: by position, a plus sets an attribute and a minus clears it. */
    private static int edited(int mask, FileName marks) {
        int result = mask;
        for (int i = 0; i < FileName.LENGTH; i++) {
            if (marks.padded().charAt(i) == '+') {
                result |= 1 << i;
            } else if (marks.padded().charAt(i) == '-') {
                result &= ~(1 << i);
            }
        }
        return result;
    }

    private List<Target> targets(int drive, Mount mount, FileName name) {
        List<FileInfo> files = OpenFiles.matching(mount.volume(), caller.user(), name);
        if (files.isEmpty() || !access.writable(drive, mount)) {
            return List.of();
        }
        return files.stream().map(file -> new Target(drive, mount, file)).toList();
    }

    private boolean usable(FileName name) {
        if (FileCalls.PSEUDO_FILES.contains(name)) {
            return caller.refuse(name + " is one of the system's pseudo-files. Choose another name.");
        }
        return (!name.isWild()
                        && !name.stem().isEmpty()
                        && name.padded().chars().allMatch(c -> c >= ' ' && c < 0x7F))
                || caller.refuse("A file's name needs a first part, and no wild cards or control characters.");
    }

    private boolean mayRemove(Target target) {
        if (target.is(Attribute.READ_ONLY)) {
            return caller.refuse(target.id().name() + " is read-only.");
        }
        Caller other = access.storage().interlocks().other(target.key(), caller, false);
        return other == null || caller.refuse(target.id().name() + " is in use by " + other + ".");
    }

    private void remove(Target target) {
        target.volume().delete(target.id());
        forget(target);
    }

    private void forget(Target target) {
        target.mount().ramFifos().remove(target.id());
        openFiles.forget(target);
    }
}
