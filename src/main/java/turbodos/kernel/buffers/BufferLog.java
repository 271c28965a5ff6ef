package turbodos.kernel.buffers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import turbodos.kernel.buffers.BufferSnapshot.Event;
import turbodos.kernel.buffers.BufferSnapshot.Kind;
import turbodos.media.Layout;

/** The totals and the latest events. */
final class BufferLog {
    private static final int KEPT = 256;
    private static final int RECENT = 8;

    private final Deque<Event> events = new ArrayDeque<>();
    private long number;
    long hits;
    long misses;
    long evictions;
    long writeBacks;
    long reads;
    long writes;

    void add(Kind kind, int drive, int track, int sector, int sectors, String owner) {
        if (events.size() == KEPT) {
            events.removeFirst();
        }
        events.addLast(new Event(++number, kind, drive, track, sector, sectors, owner));
    }

    void add(Kind kind, Buffer buffer, Layout layout) {
        if (kind == Kind.HIT && number - buffer.lastEvent < RECENT) {
            return;
        }
        add(
                kind,
                buffer.drive,
                buffer.track,
                layout.idOf(buffer.track, buffer.index),
                1,
                BufferSnapshot.ownerOf(buffer.directory, buffer.file));
        if (kind == Kind.HIT) {
            buffer.lastEvent = number;
        } else {
            buffer.lastEvent = -RECENT;
        }
    }

    List<Event> events() {
        return List.copyOf(events);
    }

    BufferSnapshot.Totals totals() {
        return new BufferSnapshot.Totals(hits, misses, evictions, writeBacks, reads, writes);
    }
}
