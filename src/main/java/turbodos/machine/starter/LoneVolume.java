package turbodos.machine.starter;

import java.util.Arrays;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** A disk with buffers of its own, for work on whole files while no kernel has it. */
final class LoneVolume implements AutoCloseable {
    private final DiskVolume volume;

    LoneVolume(Disk disk) {
        volume = new DiskVolume(0, disk, new BufferCache(32, 1024, fault -> {
            throw fault;
        }));
    }

    DiskVolume volume() {
        return volume;
    }

    byte[] read(FileId id) {
        return volume.load(id, Volume.MAX_RECORDS);
    }

    /** Makes or replaces a file; false, with nothing changed, if there is no room. */
    boolean write(FileId id, int attributes, byte[] bytes) {
        FileId draft = new FileId(id.user(), FileName.of("-STARTER.$$$"));
        if (volume.find(draft).isPresent()) {
            volume.delete(draft);
        }
        if (!volume.create(draft, 0)) {
            return false;
        }
        for (int at = 0; at < bytes.length; at += Volume.RECORD) {
            if (volume.write(draft, at / Volume.RECORD, Arrays.copyOfRange(bytes, at, at + Volume.RECORD))
                    != Volume.Write.OK) {
                volume.delete(draft);
                return false;
            }
        }
        volume.setAttributes(draft, attributes);
        return volume.rename(draft, id);
    }

    @Override
    public void close() {
        try {
            volume.flush();
        } finally {
            volume.detach();
        }
    }
}
