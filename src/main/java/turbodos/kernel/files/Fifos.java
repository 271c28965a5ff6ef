package turbodos.kernel.files;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.FifoHeader;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.Attribute;

/** Sequential access to files with the FIFO attribute. A shared one makes its caller wait; another does not. */
final class Fifos {
    private record Subject(FileKey file, boolean room) {
        @Override
        public String toString() {
            return (room ? "room in FIFO " : "a record from FIFO ") + file.id().name();
        }
    }

    private final DiskAccess access;
    private final byte[] record = new byte[Volume.RECORD];

    Fifos(DiskAccess access) {
        this.access = access;
    }

    int append(Target fifo, byte[] data) {
        FifoHeader header = await(fifo, true);
        if (header == null || header.count() == header.maximum()) {
            return FileCalls.DISK_FULL;
        }
        if (header.onDisk()) {
            FifoHeader after = header.afterWrite();
            if (fifo.volume().write(fifo.id(), after.lastWritten(), data) != Volume.Write.OK) {
                return FileCalls.DISK_FULL;
            }
            store(fifo, after);
        } else {
            body(fifo).add(Arrays.copyOf(data, Volume.RECORD));
        }
        access.storage().lock().changed();
        return FileCalls.OK;
    }

    int remove(Target fifo, byte[] data) {
        FifoHeader header = await(fifo, false);
        if (header == null || header.count() == 0) {
            return FileCalls.END_OF_FILE;
        }
        if (header.onDisk()) {
            FifoHeader after = header.afterRead();
            if (!access.writable(fifo.drive(), fifo.mount())) {
                return FileCalls.END_OF_FILE;
            }
            if (fifo.volume().read(fifo.id(), after.lastRead(), data) != Volume.Read.OK) {
                reportDamage(fifo);
                return FileCalls.END_OF_FILE;
            }
            store(fifo, after);
        } else {
            System.arraycopy(body(fifo).remove(), 0, data, 0, Volume.RECORD);
        }
        access.storage().lock().changed();
        return FileCalls.OK;
    }

    /** A RAM FIFO's count is not on the disk, so a direct read of its header gets it from here. */
    void showCount(Target fifo, byte[] header) {
        FifoHeader stored = FifoHeader.of(header);
        if (stored.sound() && !stored.onDisk()) {
            stored.holding(body(fifo).size()).store(header);
        }
    }

    /** A new header starts a RAM FIFO empty, and may end a wait. */
    void headerWritten(Target fifo) {
        fifo.mount().ramFifos().remove(fifo.id());
        access.storage().lock().changed();
    }

    /** The header once there is room, or a record, or no reason to wait; null if it is damaged. */
    private @Nullable FifoHeader await(Target fifo, boolean room) {
        if (fifo.is(Attribute.SHARED)) {
            access.await(fifo.drive(), fifo.mount(), new Subject(fifo.key(), room), () -> {
                FifoHeader now = header(fifo);
                return now == null || (room ? now.count() < now.maximum() : now.count() > 0);
            });
        }
        FifoHeader header = header(fifo);
        if (header == null) {
            reportDamage(fifo);
        }
        return header;
    }

    private @Nullable FifoHeader header(Target fifo) {
        if (fifo.volume().find(fifo.id()).isEmpty() || fifo.volume().read(fifo.id(), 0, record) != Volume.Read.OK) {
            return null;
        }
        showCount(fifo, record);
        FifoHeader header = FifoHeader.of(record);
        return header.sound() ? header : null;
    }

    private void store(Target fifo, FifoHeader header) {
        header.store(record);
        fifo.volume().write(fifo.id(), 0, record);
    }

    private void reportDamage(Target fifo) {
        access.caller()
                .refuse("The header of FIFO " + fifo.id().name()
                        + " is damaged. Delete it and make it again with FIFO.");
    }

    private static Deque<byte[]> body(Target fifo) {
        return fifo.mount().ramFifos().computeIfAbsent(fifo.id(), unused -> new ArrayDeque<>());
    }
}
