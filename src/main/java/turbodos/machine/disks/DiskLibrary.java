package turbodos.machine.disks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.host.HostErrors;
import turbodos.kernel.volume.FolderVolume;
import turbodos.kernel.volume.folder.Trash;
import turbodos.media.ByteStore;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.MediaException;
import turbodos.media.container.ImageKind;
import turbodos.media.detect.Detector;
import turbodos.media.detect.Trial;
import turbodos.media.file.FileStamp;
import turbodos.media.file.HostStore;
import turbodos.text.TextFile;

/** Opens and makes disks, with the user's own layouts, the formats remembered and the originals kept. Thread-safe. */
public final class DiskLibrary {
    private final Path home;
    private final ImageRecords records;
    private final Originals originals;

    public DiskLibrary(Path home) {
        this.home = home;
        records = new ImageRecords(home.resolve("images"));
        originals = new Originals(home.resolve("originals"), Originals.ROOM);
    }

    /** The file of the user's own layouts. */
    public Path diskdefs() {
        return home.resolve("diskdefs");
    }

    /** Where the originals of written images are kept. */
    public Path originalsFolder() {
        return originals.folder();
    }

    /** Where host files go that programs delete or overwrite. */
    public Path trashFolder() {
        return home.resolve("trash");
    }

    public Trash trash() {
        return new Trash(trashFolder(), Trash.ROOM, Clock.systemUTC());
    }

    /** The built-in layouts and the user's, as the file stands now. */
    public Layouts layouts() {
        if (!Files.isRegularFile(diskdefs())) {
            return Layouts.builtIn();
        }
        try {
            return Layouts.builtIn().with(diskdefs().toString(), TextFile.lines(Files.readAllBytes(diskdefs())));
        } catch (IOException e) {
            return Layouts.builtIn().withProblem("Your layouts are left out: " + HostErrors.describe(e));
        }
    }

    /**
     * Opens an image.
     *
     * @param format a layout's name, or null to detect it
     * @throws AmbiguousFormat if the user has to choose
     */
    public Disk open(Path path, @Nullable String format, boolean protect) throws MediaException {
        try {
            HostStore store = HostStore.open(path, false);
            try {
                Disk disk = new ImageOpener(store, String.valueOf(path.getFileName()), layouts(), hint(store))
                        .open(format, protect);
                store.watch(new WriteGuard(records, originals, store, disk));
                return disk;
            } catch (IOException | RuntimeException e) {
                store.close();
                throw e;
            }
        } catch (IOException e) {
            throw explained(path + " cannot be opened", e);
        }
    }

    /** Every layout that an image's geometry allows, best first, with the evidence. */
    public List<Trial> rank(Path path) throws MediaException {
        try (HostStore store = HostStore.open(path, false)) {
            Layouts layouts = layouts();
            Detector.Hint hint = hint(store);
            return Detector.rank(
                    new ImageOpener(store, path.toString(), layouts, hint).container(), layouts.all(), hint);
        } catch (IOException e) {
            throw explained(path + " cannot be opened", e);
        }
    }

    private Detector.Hint hint(HostStore store) throws IOException {
        ImageRecord record = records.read(store.path());
        return new Detector.Hint(record.format(), record.describes(store.stamp()) && !record.interrupted());
    }

    /** Makes a blank image with a label and a map. It never replaces a file. */
    public void create(Path path, Layout layout) throws MediaException {
        create(path, layout, null);
    }

    /** Makes a blank image in a container, or with null in the one that its name and layout suggest. */
    public void create(Path path, Layout layout, @Nullable ImageKind container) throws MediaException {
        ImageKind kind = container == null ? ImageKind.forName(path, layout) : container;
        Layout adapted = kind.adapt(layout);
        make(path, adapted, empty -> kind.makeBlank(empty, adapted));
    }

    /** Copies a disk that is in no drive into a new image. A null layout stays; a null container follows the name. */
    public void convert(Disk disk, Path to, @Nullable Layout layout, @Nullable ImageKind container)
            throws MediaException {
        Layout wanted = layout == null || layout.name().equals(disk.layout().name()) ? disk.layout() : layout;
        ImageKind kind = container == null ? ImageKind.forName(to, wanted) : container;
        Layout adapted = kind.adapt(wanted);
        make(to, disk.guessed() ? null : adapted, empty -> new DiskCopier(disk).copy(empty, kind, adapted));
    }

    private void make(Path path, @Nullable Layout layout, ByteStore.Content content) throws MediaException {
        try {
            if (Files.exists(path) && (Files.isDirectory(path) || Files.size(path) > 0)) {
                throw new MediaException(path + " exists already; remove it or choose another name.");
            }
            HostStore.create(path, content);
        } catch (IOException e) {
            throw explained(path + " cannot be made", e);
        }
        try {
            Path real = path.toRealPath();
            records.write(
                    real,
                    new ImageRecord(
                            layout == null ? "" : layout.name(), true, "", ImageRecord.stampOf(FileStamp.of(real))));
        } catch (IOException e) {
            throw explained(path + " was made, but cannot be noted in the data folder", e);
        }
    }

    /** Notes the layout that the user confirmed for an image. The image is not touched. */
    public void remember(Path path, Layout layout) throws MediaException {
        try {
            Path real = path.toRealPath();
            FileStamp now = FileStamp.of(real);
            ImageRecord old = records.read(real);
            boolean same = old.describes(now);
            records.write(
                    real, new ImageRecord(layout.name(), old.ours() && same, old.original(), ImageRecord.stampOf(now)));
        } catch (IOException e) {
            throw explained("The format of " + path + " cannot be remembered", e);
        }
    }

    /** The kept copy of an image as it came, if we have written to it. */
    public Optional<Path> original(Path path) {
        try {
            return originals.find(records.read(path.toRealPath()).original());
        } catch (IOException noImageOrNoRecord) {
            return Optional.empty();
        }
    }

    /** Puts an image that is in no drive back as it came. What it held until now is kept among the originals. */
    public void revert(Path path) throws MediaException {
        Path original = original(path)
                .orElseThrow(() -> new MediaException("No original of " + path + " is kept in " + originals.folder()
                        + "; there is nothing to revert to."));
        try (HostStore image = HostStore.open(path, true);
                HostStore kept = HostStore.open(original, false)) {
            Optional<String> protection = image.protection();
            if (protection.isPresent()) {
                throw new MediaException(protection.get());
            }
            originals.keep(Path.of("before-revert-" + image.path().getFileName()), image);
            image.replace(kept::copyTo);
            records.write(
                    image.path(), new ImageRecord(records.read(image.path()).format(), false, "", ""));
        } catch (IOException e) {
            throw explained(path + " cannot be reverted", e);
        }
    }

    /** Copies a disk into a new image that can be written: ImageDisk if bad sectors must stay marked. */
    public void writableCopy(Path from, Path to) throws MediaException {
        try (Disk disk = open(from, null, true)) {
            boolean marks = disk.layout().medium() != Layout.Medium.HARD && new DiskCopier(disk).hasBadSectors();
            convert(disk, to, null, marks ? ImageKind.IMD : null);
        } catch (IOException e) {
            throw explained(from + " cannot be copied", e);
        }
    }

    public FolderVolume openFolder(Path folder, int drive) throws MediaException {
        if (!Files.isDirectory(folder)) {
            throw new MediaException("There is no folder " + folder + "; check the name.");
        }
        try {
            return new FolderVolume(drive, folder, trash());
        } catch (IOException e) {
            throw explained(folder + " cannot be read", e);
        }
    }

    private static MediaException explained(String what, IOException e) {
        return e instanceof MediaException known
                ? known
                : new MediaException(
                        what + " (" + HostErrors.describe(e)
                                + "); check the path, its permissions and the room on the host.",
                        e);
    }
}
