package turbodos.media.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.host.AtomicFiles;
import turbodos.host.HostErrors;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;

/** An image in a host file. Before each write it makes sure that the file is still the one that was opened, unchanged. */
public final class HostStore implements ByteStore {
    /** Told of the start and the end of writing. */
    public interface Watcher {
        /** Called before the first write, which does not happen if this fails. */
        void beforeWriting(ByteStore untouched) throws IOException;

        /** Called on closing, if the file was written and is as we left it. */
        void afterWriting(FileStamp stamp);
    }

    /** The protection of a store that nobody has asked to write. */
    public static final String ASKED = "The disk was mounted write-protected.";

    private final Path path;
    private PlainStore plain;
    private FileStamp stamp;
    private @Nullable String protection = ASKED;
    private @Nullable Watcher watcher;
    private boolean written;
    private boolean closed;

    private HostStore(Path path) throws IOException {
        this.path = path;
        stamp = FileStamp.of(path);
        plain = new PlainStore(path, "r");
    }

    /** Takes the right to write, or else notes why it cannot be had. */
    public void allowWriting() throws IOException {
        if (!Files.isWritable(path) || markedReadOnly(path)) {
            protection = "The image file is read-only on the host; allow writing there, or make a writable copy.";
            return;
        }
        WriteLocks.close(stamp.key(), plain.file(), false);
        plain = new PlainStore(path, "rw");
        Optional<String> holder = WriteLocks.acquire(stamp.key(), plain.file());
        protection = holder.isEmpty()
                ? null
                : "The image is open for writing in " + holder.get() + "; eject it there first.";
    }

    /** Opens an image, for writing if that is asked for and allowed. */
    public static HostStore open(Path path, boolean write) throws IOException {
        if (!Files.exists(path)) {
            throw new MediaException("There is no file " + path + "; check the name.");
        }
        if (!Files.isRegularFile(path)) {
            throw new MediaException(path + " is " + (Files.isDirectory(path) ? "a folder" : "not an ordinary file")
                    + "; name a disk image.");
        }
        HostStore store = new HostStore(path.toRealPath());
        if (write) {
            store.allowWriting();
        }
        return store;
    }

    /** Whether nobody has leave to write a file. The superuser could all the same, but its owner meant otherwise. */
    public static boolean markedReadOnly(Path path) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return view != null
                && PosixFilePermissions.toString(view.readAttributes().permissions())
                                .indexOf('w')
                        < 0;
    }

    /** Makes a file in one step, or replaces one that nobody is writing. */
    public static void create(Path path, Content content) throws IOException {
        if (Files.exists(path)) {
            try (HostStore old = open(path, true)) {
                old.replace(content);
            }
            return;
        }
        Path folder = requireNonNull(path.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new MediaException("There is no folder " + folder + "; make it first.");
        }
        Path draft = AtomicFiles.draftFor(path);
        try {
            fill(draft, content);
            AtomicFiles.publish(draft, path);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (PlainStore store = new PlainStore(draft, "rw")) {
            content.writeTo(store);
            store.file().getFD().sync();
        }
    }

    public Path path() {
        return path;
    }

    public FileStamp stamp() {
        return stamp;
    }

    /** Why it cannot be written. */
    public Optional<String> protection() {
        return Optional.ofNullable(protection);
    }

    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    @Override
    public long length() {
        return plain.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) throws IOException {
        plain.read(position, into, offset, count);
    }

    @Override
    public void write(long position, byte[] from) throws IOException {
        prepare();
        try {
            plain.write(position, from);
        } catch (IOException e) {
            throw refused(e);
        } finally {
            // A write that failed half-way is still ours, and may be tried again.
            restamp();
        }
    }

    @Override
    public void extend(long length) throws IOException {
        prepare();
        plain.extend(length);
        restamp();
    }

    @Override
    public void replace(Content content) throws IOException {
        prepare();
        Path draft = AtomicFiles.draftFor(path);
        try {
            fill(draft, content);
            prepare();
            // Windows cannot rename over an open file.
            WriteLocks.close(stamp.key(), plain.file(), true);
            try {
                AtomicFiles.publish(draft, path);
            } finally {
                HostStore next = open(path, true);
                plain = next.plain;
                stamp = next.stamp;
                protection = next.protection;
            }
        } catch (MediaException e) {
            throw e;
        } catch (IOException e) {
            throw refused(e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static MediaException refused(IOException e) {
        return new MediaException(
                "The host refused the write (" + HostErrors.describe(e)
                        + "); make room and retry, or save a copy of the disk elsewhere.",
                e);
    }

    private void restamp() throws IOException {
        FileStamp now = FileStamp.of(path);
        if (now.sameFile(stamp)) {
            stamp = now;
        }
    }

    private void prepare() throws IOException {
        if (protection != null) {
            throw new MediaException(protection);
        }
        if (!unchanged()) {
            throw new MediaException("The image was " + (Files.exists(path) ? "changed" : "removed")
                    + " on the host while mounted; save a copy of the disk elsewhere, or eject it.");
        }
        if (!written && watcher != null) {
            watcher.beforeWriting(this);
        }
        written = true;
    }

    private Optional<FileStamp> now() {
        try {
            return Optional.of(FileStamp.of(path));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private boolean unchanged() {
        Optional<FileStamp> now = now();
        return now.isPresent() && now.get().sameFile(stamp) && now.get().sameContent(stamp);
    }

    @Override
    public boolean overwritten() {
        Optional<FileStamp> now = now();
        return now.isPresent() && now.get().sameFile(stamp) && !now.get().sameContent(stamp);
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (written) {
                plain.file().getFD().sync();
            }
            if (written && watcher != null && unchanged()) {
                watcher.afterWriting(stamp);
            }
        } finally {
            WriteLocks.close(stamp.key(), plain.file(), protection == null);
        }
    }
}
