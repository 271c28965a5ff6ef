package turbodos.ui.drivebay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import turbodos.kernel.buffers.BufferSnapshot;

/**
 * What a drive's mechanism is doing.
 *
 * @param word {@code READ} or {@code WRITE} if there were transfers since the last look; otherwise empty
 */
record Activity(int track, String word) {
    static final Activity REST = new Activity(0, "");

    /** Turns the drives' counts of transfers into activity. For one thread. */
    static final class Meter {
        private Map<Integer, BufferSnapshot.Head> last = Map.of();

        Map<Integer, Activity> read(List<BufferSnapshot.Head> heads) {
            Map<Integer, Activity> now = new HashMap<>();
            for (BufferSnapshot.Head head : heads) {
                BufferSnapshot.Head before = last.getOrDefault(head.drive(), head);
                String reading = head.reads() != before.reads() ? "READ" : "";
                now.put(head.drive(), new Activity(head.track(), head.writes() > before.writes() ? "WRITE" : reading));
            }
            last = heads.stream().collect(Collectors.toMap(BufferSnapshot.Head::drive, head -> head));
            return now;
        }
    }
}
