package turbodos.kernel.volume.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import turbodos.media.cpm.DiskParameters;

/** A host file that a folder shows. */
public final class FolderFile {
    private final Path path;
    private final boolean writable;
    private long length;
    private boolean expendable;

    FolderFile(Path path, long length, boolean writable) {
        this.path = path;
        this.length = length;
        this.writable = writable;
    }

    public Path path() {
        return path;
    }

    public boolean writable() {
        return writable;
    }

    public long length() {
        return length;
    }

    public int records() {
        return (int) ((length + DiskParameters.RECORD - 1) / DiskParameters.RECORD);
    }

    public void setLength(long bytes) {
        length = bytes;
    }

    /** Whether it may be overwritten: since the last prompt it was made, or a copy of it was kept. */
    public boolean expendable() {
        return expendable;
    }

    public void setExpendable() {
        expendable = true;
    }

    /** The same file under another name. */
    public FolderFile at(Path newPath) {
        FolderFile moved = new FolderFile(newPath, length, writable);
        moved.expendable = expendable;
        return moved;
    }

    /** Makes an empty file, which must not exist. */
    public static FolderFile create(Path path) throws IOException {
        FolderFile file = new FolderFile(Files.createFile(path), 0, true);
        file.setExpendable();
        return file;
    }
}
