package turbodos.commands.support;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.SystemCalls;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileName;

/** Files by user area and drive. Each call first enters the file's user area, which the kernel may refuse. */
public final class DiskFiles {
    /** The most that a command reads into memory as one file. */
    private static final int WHOLE_FILE_RECORDS = 8 * 1024 * 1024 / FileCalls.RECORD;

    private static final int ENTRY = 32;

    private final SystemCalls system;

    DiskFiles(SystemCalls system) {
        this.system = system;
    }

    /** Makes a user area the current one, until the next call here or the end of the program. */
    public void enter(int user) {
        if (system.users().user() != user && !system.users().setUser(user)) {
            throw refused("Cannot reach user " + user, "That needs privilege. Log on with a privileged id.");
        }
    }

    /** The files that match a pattern, in the order of their names. */
    public List<FoundFile> find(FileAt pattern) {
        Map<FileName, FoundFile> found = new TreeMap<>();
        // Every extent is asked for, since a sparse file may lack its first.
        search(
                pattern,
                entry -> found.putIfAbsent(
                        entry.name(), new FoundFile(pattern.named(entry.name()), entry.attributes())));
        return List.copyOf(found.values());
    }

    /** Walks the whole directory, so a loop over files uses {@link #names} instead. */
    public boolean exists(FileAt file) {
        return !find(file).isEmpty();
    }

    /** The names in a file's user area, in a set that the caller may change. */
    public Set<FileName> names(FileAt area) {
        Set<FileName> names = new HashSet<>();
        search(area.named(FileName.ANY), entry -> names.add(entry.name()));
        return names;
    }

    /** Hands over each directory entry that matches, as the first 32 bytes of an FCB that is used again. */
    public void search(FileAt pattern, Consumer<Fcb> each) {
        enter(pattern.user());
        Fcb fcb = pattern.fcb().everyExtent();
        Fcb entry = new Fcb();
        byte[] record = new byte[FileCalls.RECORD];
        int index = system.files().call(FileFunction.SEARCH_FIRST, fcb, record);
        while (index != FileCalls.FAILED) {
            System.arraycopy(record, index * ENTRY, entry.bytes(), 0, ENTRY);
            each.accept(entry);
            index = system.files().call(FileFunction.SEARCH_NEXT, fcb, record);
        }
    }

    public OpenedFile open(FileAt file) {
        Fcb fcb = file.fcb();
        if (!call(FileFunction.OPEN, file, fcb)) {
            String reason = system.refusal();
            throw reason.isEmpty() ? notFound(file) : new CommandFailure("Cannot open " + file + ". " + reason);
        }
        return new OpenedFile(this, file, fcb);
    }

    /** Whether a file opens, as a global file does that no search shows. */
    public boolean opens(FileAt file) {
        Fcb fcb = file.fcb();
        return call(FileFunction.OPEN, file, fcb) && call(FileFunction.CLOSE, file, fcb);
    }

    /** A whole file, such as a source text. Holes read as zeros. */
    public byte[] read(FileAt file) {
        try (OpenedFile in = open(file)) {
            if (in.records() > WHOLE_FILE_RECORDS) {
                throw new CommandFailure(file + " is larger than 8 MB, the most that is read whole. Split it.");
            }
            return in.read(0, in.records());
        }
    }

    /** The same, or empty if there is no such file. */
    public Optional<byte[]> readIfThere(FileAt file) {
        return opens(file) || exists(file) ? Optional.of(read(file)) : Optional.empty();
    }

    /** Starts a file that takes its name, and any older file's place, only when it is complete. */
    public PendingFile create(FileAt file) {
        return new PendingFile(this, file);
    }

    /** Writes a whole file, or leaves things as they were. */
    public void write(FileAt file, byte[] bytes) {
        write(Map.of(file, bytes));
    }

    /** Writes several files, none of which is put in place before all are complete. One that replaces a global file is global. */
    public void write(Map<FileAt, byte[]> contents) {
        Map<PendingFile, Integer> pending = new LinkedHashMap<>();
        try {
            contents.forEach((file, bytes) -> {
                var older = find(file);
                if (older.stream().anyMatch(found -> found.is(Attribute.READ_ONLY))) {
                    throw readOnly(file);
                }
                boolean global = older.stream().anyMatch(found -> found.is(Attribute.GLOBAL));
                PendingFile out = create(file);
                pending.put(out, global ? Attribute.GLOBAL.bit() : 0);
                out.write(bytes);
            });
            pending.forEach(PendingFile::commit);
        } finally {
            pending.keySet().forEach(PendingFile::close);
        }
    }

    public void delete(FileAt file) {
        if (!call(FileFunction.DELETE, file, file.fcb())) {
            throw refused("Cannot delete " + file, "It is read-only or in use; see SHOW.");
        }
    }

    public void setAttributes(FileAt file, int attributes) {
        if (!call(FileFunction.SET_ATTRIBUTES, file, file.fcb().withAttributes(attributes))) {
            throw refused("Cannot set the attributes of " + file, "It is in use, or the drive is protected; see SHOW.");
        }
    }

    public void rename(FileAt file, FileName name) {
        if (!call(FileFunction.RENAME, file, file.fcb().renamingTo(name))) {
            throw refused("Cannot rename " + file, "It is read-only or in use; see SHOW.");
        }
    }

    public static CommandFailure notFound(FileAt file) {
        return new CommandFailure(file + " not found. DIR " + file.named(FileName.of("")) + " lists the files there.");
    }

    public static CommandFailure readOnly(FileAt file) {
        return new CommandFailure(file + " is read-only. SET " + file + " ;-R lifts that.");
    }

    boolean call(FileFunction function, FileAt file, Fcb fcb) {
        return call(function, file, fcb, new byte[FileCalls.RECORD]) != FileCalls.FAILED;
    }

    int call(FileFunction function, FileAt file, Fcb fcb, byte[] record) {
        enter(file.user());
        system.refusal(); // Forgets the reason of an earlier call, which would be taken for this one's.
        return system.files().call(function, fcb, record);
    }

    CommandFailure refused(String what, String otherwise) {
        String reason = system.refusal();
        return new CommandFailure(what + ". " + (reason.isEmpty() ? otherwise : reason));
    }

    SystemCalls system() {
        return system;
    }
}
