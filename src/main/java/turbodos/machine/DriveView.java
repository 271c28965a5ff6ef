package turbodos.machine;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import turbodos.kernel.files.Drive;
import turbodos.kernel.files.Mount;
import turbodos.kernel.files.RemoteDrive;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.FolderVolume;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.Disk;
import turbodos.media.Layout;

/**
 * A drive at one moment.
 *
 * @param lockedBy who has locked it, as CHANGE does; empty if nobody
 * @param localTo the one slave that may use it; -1 if all may
 * @param link where it leads if it is another master's drive; otherwise empty
 */
public record DriveView(int number, Optional<Contents> contents, String lockedBy, int localTo, String link) {
    /**
     * The disk or folder in a drive.
     *
     * @param layout empty for a folder
     * @param protection why it cannot be written, if it cannot
     * @param fixed whether that is for a reason other than its tab
     * @param guessed whether the layout is only a guess, which the user may confirm
     * @param damaged whether its directory is, so that a copy could not be written either
     * @param explanation the container, and why it was taken to have this layout
     */
    public record Contents(
            String name,
            Optional<Path> path,
            Optional<Layout> layout,
            VolumeInfo info,
            Optional<String> protection,
            boolean fixed,
            boolean tab,
            boolean guessed,
            boolean damaged,
            String explanation) {
        /** What it would be on the shelf; empty for a disk that is in no host file. */
        public Optional<ShelfDisk> shelved() {
            return path.map(file -> new ShelfDisk(file, layout.map(Layout::medium), info.label(), tab));
        }
    }

    /** Whether it has neither a disk nor a link. */
    public boolean empty() {
        return contents.isEmpty() && link.isEmpty();
    }

    /** The image or folder that it holds. */
    public Optional<Path> path() {
        return contents.flatMap(Contents::path);
    }

    public char letter() {
        return (char) ('A' + number);
    }

    static DriveView of(Drive drive) {
        return new DriveView(
                drive.number(),
                Optional.ofNullable(drive.mount()).map(DriveView::contents),
                Objects.toString(drive.lockedBy(), ""),
                drive.localTo(),
                Optional.ofNullable(drive.remote()).map(RemoteDrive::name).orElse(""));
    }

    static Optional<Path> path(Mount mount) {
        return mount.volume() instanceof DiskVolume disk
                ? disk.disk().path()
                : Optional.of(((FolderVolume) mount.volume()).path());
    }

    private static Contents contents(Mount mount) {
        Optional<Disk> disk =
                mount.volume() instanceof DiskVolume volume ? Optional.of(volume.disk()) : Optional.empty();
        return new Contents(
                mount.name(),
                path(mount),
                disk.map(Disk::layout),
                mount.volume().info(),
                mount.protection(),
                mount.fixedProtection().isPresent(),
                mount.tab(),
                disk.map(Disk::guessed).orElse(false),
                mount.volume() instanceof DiskVolume volume && volume.damage().isPresent(),
                disk.map(Disk::explanation).orElse("A folder of the host."));
    }
}
