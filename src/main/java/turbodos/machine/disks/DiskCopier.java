package turbodos.machine.disks;

import java.io.IOException;
import java.util.BitSet;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.media.ByteStore;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Sector;
import turbodos.media.Survey;
import turbodos.media.container.Containers;
import turbodos.media.container.ImageKind;
import turbodos.media.cpm.FileInfo;

/** Copies a disk into a new image: sector by sector if the layout stays, and else file by file. */
final class DiskCopier {
    private static final int BUFFERS = 64;

    private final Disk source;
    private final Survey survey;

    DiskCopier(Disk source) {
        this.source = source;
        survey = source.survey();
    }

    /** Whether a file or the directory needs a sector that cannot be read. */
    boolean hasBadSectors() {
        return survey.unreadable() > 0
                || !DiskReport.unreadableFiles(source, survey.directory()).isEmpty();
    }

    void copy(ByteStore empty, ImageKind kind, Layout layout) throws IOException {
        if (layout.equals(source.layout())) {
            copySectors(empty, kind);
        } else {
            copyFiles(empty, kind, layout);
        }
    }

    /** A bad sector in free space becomes a good one, as it would on a new diskette. */
    private void copySectors(ByteStore empty, ImageKind kind) throws IOException {
        if (!kind.marksBadSectors() && hasBadSectors()) {
            throw new MediaException(source.name()
                    + " has unreadable sectors in use, which this container cannot mark; end the new name with .imd.");
        }
        Layout layout = source.layout();
        BitSet used = survey.directory().allocation();
        kind.make(empty, layout, (track, index) -> {
            try {
                return source.read(track, index);
            } catch (MediaException bad) {
                long sector = (long) (track - layout.reservedTracks()) * layout.sectorsPerTrack()
                        + layout.skew().indexOf(index);
                boolean free = track >= layout.reservedTracks()
                        && !used.get((int) (sector * layout.sectorSize() / layout.blockSize()));
                return free ? Sector.blank(layout.sectorSize()) : null;
            }
        });
    }

    private void copyFiles(ByteStore empty, ImageKind kind, Layout layout) throws IOException {
        if (survey.damage().isPresent()) {
            throw new MediaException(source.name() + " is damaged ("
                    + survey.faults().stream().findFirst().orElse("its label is too new")
                    + "); take its files out with 'turbodos disk get'.");
        }
        kind.makeBlank(empty, layout);
        BufferCache cache = new BufferCache(BUFFERS, layout.sectorSize(), fault -> {
            throw fault;
        });
        DiskVolume from = new DiskVolume(0, source, cache);
        DiskVolume to = new DiskVolume(
                1,
                new Disk(new Disk.Origin("copy", null, "copy", null, "", false), empty, Containers.open(empty), layout),
                cache);
        try {
            to.setLabel(from.info().label());
            for (FileInfo file : from.list()) {
                if (!copyFile(from, to, file)) {
                    throw new MediaException(file.id() + " does not fit on a " + layout.name()
                            + " disk with the files before it; choose a larger format.");
                }
            }
            to.flush();
        } catch (DiskFault fault) {
            throw new MediaException(
                    "Track " + fault.track() + ", sector " + fault.sector() + " cannot be copied: " + fault.reason(),
                    fault);
        }
    }

    private static boolean copyFile(Volume from, Volume to, FileInfo file) {

        if (!to.create(file.id(), 0)) {
            return false;
        }
        byte[] record = new byte[Volume.RECORD];
        for (int r = 0; r < file.records(); r++) {
            if (from.read(file.id(), r, record) == Volume.Read.OK
                    && to.write(file.id(), r, record) != Volume.Write.OK) {
                return false;
            }
        }
        to.setAttributes(file.id(), file.attributes());
        return true;
    }
}
