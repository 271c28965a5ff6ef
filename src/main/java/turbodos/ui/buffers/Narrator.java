package turbodos.ui.buffers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.ui.common.Widgets;

/** Says in plain words what a step did. */
final class Narrator {
    static final String IDLE =
            "Paused. Run a command such as TYPE READ.ME, and it will wait at each disk access for a step.";
    static final String HOLDING = "Paused. A program is waiting for the disk: press Step to let one access through.";

    private Narrator() {}

    /** Empty if nothing happened between the two. */
    static String tell(BufferSnapshot before, BufferSnapshot after) {
        long seen = before.events().isEmpty()
                ? 0
                : before.events().get(before.events().size() - 1).number();
        List<BufferSnapshot.Event> news = after.events().stream()
                .filter(event -> event.number() > seen && event.kind() != BufferSnapshot.Kind.HIT)
                .toList();
        long hits = after.totals().hits() - before.totals().hits();
        if (news.isEmpty()) {
            return hits == 0 || after.inUse().isEmpty()
                    ? ""
                    : hit(after.inUse().get(after.inUse().size() - 1));
        }
        Map<BufferSnapshot.Kind, List<BufferSnapshot.Event>> byKind = news.stream()
                .collect(Collectors.groupingBy(BufferSnapshot.Event::kind, LinkedHashMap::new, Collectors.toList()));
        return (hits == 0 ? "" : Widgets.count(hits, "hit") + ". ")
                + byKind.values().stream()
                        .map(like -> sentence(like.get(0))
                                + (like.size() > 1 ? " Likewise " + (like.size() - 1) + " more." : ""))
                        .collect(Collectors.joining(" "));
    }

    static String sentence(BufferSnapshot.Event event) {
        String what = BufferWords.place(event) + " (" + BufferWords.owner(event.owner()) + ")";
        return switch (event.kind()) {
            case HIT -> "Hit: " + what + " was in a buffer.";
            case MISS -> "Miss: " + what + " gets a buffer at the front.";
            case EVICT -> "Evicted: " + what + " was the least recently used.";
            case WRITE -> "Written back: " + what + ".";
            case LOAD ->
                "Loaded past the buffers: " + Widgets.count(event.sectors(), "sector") + " in one transfer, from "
                        + what + ".";
            case FREE -> "Freed: " + what + ".";
        };
    }

    private static String hit(BufferSnapshot.Held front) {
        return "Hit: " + BufferWords.place(front) + " (" + BufferWords.owner(front.owner())
                + ") was in a buffer, which is now the most recently used. The disk did nothing.";
    }
}
