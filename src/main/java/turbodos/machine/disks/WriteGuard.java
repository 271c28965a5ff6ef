package turbodos.machine.disks;

import java.io.IOException;
import turbodos.host.HostErrors;
import turbodos.media.ByteStore;
import turbodos.media.Disk;
import turbodos.media.MediaException;
import turbodos.media.file.FileStamp;
import turbodos.media.file.HostStore;

/** Keeps a foreign image's original before the first write, and notes how we left it. */
final class WriteGuard implements HostStore.Watcher {
    private final ImageRecords records;
    private final Originals originals;
    private final HostStore store;
    private final Disk disk;

    WriteGuard(ImageRecords records, Originals originals, HostStore store, Disk disk) {
        this.records = records;
        this.originals = originals;
        this.store = store;
        this.disk = disk;
    }

    @Override
    public void beforeWriting(ByteStore untouched) throws IOException {
        try {
            ImageRecord record = records.read(store.path());
            boolean known = record.ours() && record.describes(store.stamp());
            String original = known ? record.original() : originals.keep(store.path(), untouched);
            // After a kill we cannot tell our own changes from another image under the same name, so that is kept too.
            if (known && record.interrupted() && !original.isEmpty()) {
                originals.keep(store.path(), untouched);
            }
            // A short image grows as it is written, and must not come to look like another layout.
            records.write(store.path(), new ImageRecord(disk.layout().name(), true, original, ImageRecord.WRITING));
        } catch (IOException e) {
            throw new MediaException(
                    "The original of " + disk.name() + " could not be kept in " + originals.folder() + " ("
                            + HostErrors.describe(e) + "); make room there, or name another data folder with --home.",
                    e);
        }
    }

    @Override
    public void afterWriting(FileStamp stamp) {
        try {
            records.write(
                    store.path(),
                    new ImageRecord(
                            disk.layout().name(),
                            true,
                            records.read(store.path()).original(),
                            ImageRecord.stampOf(stamp)));
        } catch (IOException unwritable) {
            // The image is whole. Its record stays as after a kill, which only costs another kept copy.
        }
    }
}
