package turbodos.kernel.memory;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Segments are taken from the best-fitting hole, or else from the top of the TPA; freed neighbours merge. */
public final class MemoryManager {
    /** The TPA never shrinks below this address. */
    public static final int LOWEST = 0x1100;

    /** A stretch of memory; a hole has an empty purpose. */
    public record Segment(int address, int length, String purpose) {
        public boolean free() {
            return purpose.isEmpty();
        }
    }

    private final TreeMap<Integer, Segment> segments = new TreeMap<>();
    private final TreeSet<Segment> holes =
            new TreeSet<>(Comparator.comparingInt(Segment::length).thenComparingInt(Segment::address));
    private int floor;

    /** Manages the memory below an address. */
    public MemoryManager(int top) {
        floor = top;
    }

    /** The address of a new segment, or -1 if there is no room. */
    public synchronized int allocate(int length, String purpose) {
        if (length <= 0) {
            return -1;
        }
        Segment hole = holes.ceiling(new Segment(0, length, ""));
        int address;
        if (hole != null) {
            remove(hole);
            address = hole.address() + hole.length() - length;
            if (hole.length() > length) {
                add(new Segment(hole.address(), hole.length() - length, ""));
            }
        } else if (floor - length >= LOWEST) {
            floor -= length;
            address = floor;
        } else {
            return -1;
        }
        add(new Segment(address, length, purpose));
        return address;
    }

    /** False if no segment begins there. */
    public synchronized boolean free(int address) {
        Segment segment = segments.get(address);
        if (segment == null || segment.free()) {
            return false;
        }
        remove(segment);
        int start = address;
        int end = address + segment.length();
        Segment above = segments.get(end);
        if (above != null && above.free()) {
            remove(above);
            end += above.length();
        }
        Map.Entry<Integer, Segment> below = segments.lowerEntry(address);
        if (below != null && below.getValue().free()) {
            start = below.getKey();
            remove(below.getValue());
        }
        if (start == floor) {
            floor = end;
        } else {
            add(new Segment(start, end - start, ""));
        }
        return true;
    }

    /** The lowest address in use: the top of the TPA. */
    public synchronized int floor() {
        return floor;
    }

    /** The segments and holes, from the floor up. */
    public synchronized List<Segment> map() {
        return List.copyOf(segments.values());
    }

    private void add(Segment segment) {
        segments.put(segment.address(), segment);
        if (segment.free()) {
            holes.add(segment);
        }
    }

    private void remove(Segment segment) {
        segments.remove(segment.address());
        holes.remove(segment);
    }
}
