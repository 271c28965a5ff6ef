package turbodos.machine.debug;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest calls. Each group keeps its own, so that a flood of console output cannot push out the file calls. */
final class CallTrace {
    private static final int KEPT = 1000;
    private static final int RUN = 60;
    private final Map<CallName.Group, Deque<TraceLine>> groups = new EnumMap<>(CallName.Group.class);
    private @Nullable List<TraceLine> merged;
    private long number;
    /** The number of the latest line that was no poll. Polls come between characters, and do not end their run. */
    private long latestWork;

    /** Adds a line, whose number is given here. */
    synchronized void add(TraceLine line) {
        merged = null;
        Deque<TraceLine> lines = groups.computeIfAbsent(line.group(), group -> new ArrayDeque<>());
        TraceLine last = lines.peekLast();
        boolean follows = last != null
                && last.number() >= latestWork
                && line.call() != null
                && line.call().equals(last.call())
                && line.result().equals(last.result());
        if (follows
                && last != null
                && isCharacter(line)
                && isCharacter(last)
                && last.arguments().length() < RUN) {
            lines.removeLast();
            lines.add(copy(
                    line,
                    last.number(),
                    last.arguments().substring(0, last.arguments().length() - 1)
                            + line.arguments().substring(1),
                    1));
        } else if (follows && last != null && line.arguments().equals(last.arguments())) {
            lines.removeLast();
            lines.add(copy(line, last.number(), line.arguments(), last.times() + 1));
        } else {
            lines.add(copy(line, ++number, line.arguments(), 1));
            if (line.group() != CallName.Group.POLLS) {
                latestWork = number;
            }
            if (lines.size() > KEPT) {
                lines.removeFirst();
            }
        }
    }

    void remark(String words) {
        add(new TraceLine(0, null, words, "", 1, -1, null));
    }

    /** Oldest first. */
    synchronized List<TraceLine> lines() {
        if (merged == null) {
            merged = groups.values().stream()
                    .flatMap(Deque::stream)
                    .sorted(Comparator.comparingLong(TraceLine::number))
                    .toList();
        }
        return merged;
    }

    synchronized void clear() {
        groups.clear();
        merged = null;
    }

    private static boolean isCharacter(TraceLine line) {
        return line.call() != null
                && line.arguments().startsWith("\"")
                && switch (line.call().argument()) {
                    case CHARACTER_E, CHARACTER_C, DIRECT -> true;
                    default -> false;
                };
    }

    private static TraceLine copy(TraceLine line, long number, String arguments, int times) {
        return new TraceLine(number, line.call(), arguments, line.result(), times, line.from(), line.fcb());
    }
}
