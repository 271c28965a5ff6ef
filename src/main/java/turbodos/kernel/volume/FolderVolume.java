package turbodos.kernel.volume;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.host.AtomicFiles;
import turbodos.host.HostErrors;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.folder.FolderDirectory;
import turbodos.kernel.volume.folder.FolderFile;
import turbodos.kernel.volume.folder.FolderNames;
import turbodos.kernel.volume.folder.FolderNotes;
import turbodos.kernel.volume.folder.OpenHostFiles;
import turbodos.kernel.volume.folder.Trash;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/** A host folder as a disk. User 0 is the folder itself, and users 1 to 31 are numbered subfolders. */
public final class FolderVolume implements Volume, AutoCloseable {
    private static final DiskParameters SHAPE = FolderDirectory.SHAPE;
    private static final int SECTOR = 1024;
    private static final int SECTORS = 128;

    private interface HostAction<T> {
        T run() throws IOException;
    }

    private final int drive;
    private final Path root;
    private final Trash trash;
    private final FolderNames names;
    private final FolderNotes notes;
    private final OpenHostFiles host;
    private Map<FileId, FolderFile> files = new HashMap<>();
    private FolderDirectory directory = new FolderDirectory();
    private @Nullable String notReady;
    private long reads;
    private long writes;

    public FolderVolume(int drive, Path folder, Trash trash) throws IOException {
        this.drive = drive;
        this.trash = trash;
        root = folder.toRealPath();
        names = new FolderNames(root);
        notes = new FolderNotes(root);
        host = new OpenHostFiles(names);
        scan();
    }

    public Path path() {
        return root;
    }

    /** The transfers so far, for the drive's lamp. */
    public BufferSnapshot.Head head() {
        return new BufferSnapshot.Head(drive, 0, reads, writes);
    }

    private void scan() throws IOException {
        host.close();
        notes.read();
        files = names.scan();
        // The prompt may be another user's, while a program is half-way through a search.
        directory.files().stream().filter(id -> !files.containsKey(id)).forEach(directory::remove);
        files.forEach((id, file) -> directory.fit(id, file.records()));
    }

    /** A folder that has gone shows no files and is not ready until it is back; the prompt itself never fails. */
    @Override
    public void refresh() {
        try {
            scan();
            notReady = null;
        } catch (IOException e) {
            files = new HashMap<>();
            directory = new FolderDirectory();
            notReady = "The folder cannot be read: " + HostErrors.describe(e) + ".";
        }
    }

    @Override
    public VolumeInfo info() {
        int tracks = SHAPE.blocks() / (SECTORS * SECTOR / SHAPE.blockSize());
        return new VolumeInfo(
                "folder",
                notes.label(),
                SHAPE.blockSize(),
                SHAPE.blocks(),
                freeBlocks(),
                SHAPE.directoryBlocks(),
                directory.size(),
                directory.free(),
                SHAPE.extentMask(),
                tracks,
                SECTORS,
                SECTOR,
                0);
    }

    private int freeBlocks() {
        return (int)
                Math.min(SHAPE.blocks() - SHAPE.directoryBlocks(), root.toFile().getUsableSpace() / SHAPE.blockSize());
    }

    @Override
    public BitSet allocation() {
        BitSet taken = new BitSet();
        taken.set(0, SHAPE.blocks() - freeBlocks());
        return taken;
    }

    @Override
    public List<FileInfo> list() {
        return directory.files().stream().map(this::describe).toList();
    }

    @Override
    public Optional<FileInfo> find(FileId id) {
        return files.containsKey(id) ? Optional.of(describe(id)) : Optional.empty();
    }

    private FileInfo describe(FileId id) {
        FolderFile file = requireNonNull(files.get(id));
        int attributes = notes.attributes(file.path()) | (file.writable() ? 0 : Attribute.READ_ONLY.bit());
        return new FileInfo(id, attributes, file.records(), (file.length() + SECTOR - 1) / SECTOR * SECTOR);
    }

    @Override
    public int recordsIn(FileId id, int extent) {
        FolderFile file = files.get(id);
        int extents = SHAPE.extentMask() + 1;
        if (file == null || extent / extents > Math.max(file.records() - 1, 0) / SHAPE.recordsPerEntry()) {
            return -1;
        }
        return Math.max(0, Math.min(EXTENT, file.records() - extent * EXTENT));
    }

    @Override
    public Optional<DirEntry> entry(FileId id, int extent) {
        return find(id).flatMap(file -> directory.entry(file, extent / (SHAPE.extentMask() + 1)));
    }

    @Override
    public Read read(FileId id, int record, byte[] into) {
        FolderFile file = files.get(id);
        if (file == null || record < 0 || recordsIn(id, record / EXTENT) < 0) {
            return Read.NO_EXTENT;
        }
        if (record >= file.records()) {
            return Read.UNWRITTEN;
        }
        return attempt(DiskFault.Kind.READ, () -> {
            host.read(file, record, 1, into);
            return Read.OK;
        });
    }

    @Override
    public byte[] load(FileId id, int maxRecords) {
        FolderFile file = files.get(id);
        if (file == null) {
            return new byte[0];
        }
        return attempt(DiskFault.Kind.READ, () -> {
            int records = Math.min(maxRecords, file.records());
            byte[] bytes = new byte[records * RECORD];
            host.read(file, 0, records, bytes);
            return bytes;
        });
    }

    @Override
    public Write write(FileId id, int record, byte[] from) {
        FolderFile file = files.get(id);
        if (file == null) {
            return Write.DIRECTORY_FULL;
        }
        if (record < 0 || record >= MAX_RECORDS) {
            return Write.DISK_FULL;
        }
        return attempt(DiskFault.Kind.WRITE, () -> {
            prepare(id, file, record);
            notes.setAttributes(file.path(), notes.attributes(file.path()) & ~Attribute.ARCHIVED.bit());
            host.write(file, record, from);
            directory.fit(id, file.records());
            return Write.OK;
        });
    }

    /** Keeps a copy of a file before any of its bytes are lost, at or after a record. */
    private void prepare(FileId id, FolderFile file, int record) throws IOException {
        if (!file.writable()) {
            throw new IOException(file.path().getFileName() + " is read-only on the host");
        }
        if (!host.isWriting(file)) {
            // The host may have changed it since the prompt.
            file.setLength(Math.min(Files.size(names.verified(file)), (long) MAX_RECORDS * RECORD));
            directory.fit(id, file.records());
        }
        if (!file.expendable() && record < file.records()) {
            trash.copy(names.verified(file));
            file.setExpendable();
        }
    }

    @Override
    public void truncate(FileId id, int records) {
        FolderFile file = files.get(id);
        if (file == null || records >= file.records()) {
            return;
        }
        attempt(DiskFault.Kind.WRITE, () -> {
            prepare(id, file, records);
            host.truncate(file, records);
            directory.fit(id, records);
            return true;
        });
    }

    @Override
    public boolean create(FileId id, int attributes) {
        if (!DiskVolume.canHold(id) || id.name().isWild() || files.containsKey(id)) {
            return false;
        }
        return attempt(DiskFault.Kind.WRITE, () -> {
            Optional<Path> place = names.placeFor(id);
            if (place.isEmpty()) {
                return false;
            }
            notes.setAttributes(place.get(), attributes);
            files.put(id, FolderFile.create(place.get()));
            directory.fit(id, 0);
            return true;
        });
    }

    @Override
    public void delete(FileId id) {
        FolderFile file = files.get(id);
        if (file == null) {
            return;
        }
        attempt(DiskFault.Kind.WRITE, () -> {
            host.close();
            if (Files.exists(file.path(), LinkOption.NOFOLLOW_LINKS)) {
                trash.take(names.verified(file));
            }
            notes.setAttributes(file.path(), 0);
            files.remove(id);
            directory.remove(id);
            return true;
        });
    }

    @Override
    public boolean rename(FileId from, FileId to) {
        FolderFile file = files.get(from);
        if (file == null || !DiskVolume.canHold(to) || to.name().isWild()) {
            return false;
        }
        return from.equals(to)
                || attempt(DiskFault.Kind.WRITE, () -> {
                    host.close();
                    FolderFile old = files.get(to);
                    Optional<Path> place = old == null ? names.placeFor(to) : Optional.of(names.verified(old));
                    if (place.isEmpty()) {
                        return false;
                    }
                    if (old != null) {
                        trash.copy(place.get());
                    }
                    notes.setAttributes(place.get(), notes.attributes(file.path()));
                    AtomicFiles.publish(names.verified(file), place.get());
                    files.remove(from);
                    files.put(to, file.at(place.get()));
                    directory.rename(from, to);
                    notes.setAttributes(file.path(), 0);
                    return true;
                });
    }

    @Override
    public void setAttributes(FileId id, int attributes) {
        FolderFile file = files.get(id);
        if (file == null) {
            return;
        }
        attempt(DiskFault.Kind.WRITE, () -> {
            notes.setAttributes(file.path(), attributes);
            return true;
        });
    }

    @Override
    public void readDirectory(int index, byte[] into) {
        requireReady();
        directory.read(index, this::describe, into);
    }

    @Override
    public boolean setLabel(String label) {
        return attempt(DiskFault.Kind.WRITE, () -> {
            notes.setLabel(label);
            return true;
        });
    }

    @Override
    public void flush() {
        try {
            host.close();
        } catch (IOException e) {
            throw fault(DiskFault.Kind.WRITE, e);
        }
    }

    @Override
    public void close() {
        flush();
    }

    private void requireReady() {
        if (notReady != null) {
            refresh();
        }
        if (notReady != null) {
            throw DiskFault.notReady(drive, notReady);
        }
    }

    private <T> T attempt(DiskFault.Kind kind, HostAction<T> action) {
        requireReady();
        if (kind == DiskFault.Kind.WRITE) {
            writes++;
        } else {
            reads++;
        }
        try {
            return action.run();
        } catch (IOException e) {
            throw fault(kind, e);
        }
    }

    private DiskFault fault(DiskFault.Kind kind, IOException e) {
        return new DiskFault(
                kind,
                drive,
                0,
                0,
                "The host folder failed (" + HostErrors.describe(e) + "); put that right and retry.");
    }
}
