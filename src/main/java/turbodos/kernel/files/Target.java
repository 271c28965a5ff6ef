package turbodos.kernel.files;

import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/** The file that a call is about, found and allowed. It is valid only until the master's lock is given up. */
record Target(int drive, Mount mount, FileInfo file) {
    Volume volume() {
        return mount.volume();
    }

    FileId id() {
        return file.id();
    }

    FileKey key() {
        return new FileKey(mount.identity(), file.id());
    }

    boolean is(Attribute attribute) {
        return file.is(attribute);
    }
}
