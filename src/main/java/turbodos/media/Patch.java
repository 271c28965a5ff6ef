package turbodos.media;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Changes to a store that go out in one host write, so that a killed process leaves all of them or none. */
public final class Patch {
    private final NavigableMap<Long, byte[]> parts = new TreeMap<>();

    public Patch put(long position, byte[] bytes) {
        parts.put(position, bytes);
        return this;
    }

    /** Writes from the first change to the last. What lies between is kept; beyond the old end it is blank. */
    public void applyTo(ByteStore store) throws IOException {
        if (parts.isEmpty()) {
            return;
        }
        while (parts.firstKey() - store.length() > ByteStore.CHUNK) {
            store.write(store.length(), Sector.blank(ByteStore.CHUNK));
        }
        long start = Math.min(parts.firstKey(), store.length());
        if (parts.size() == 1 && start == parts.firstKey()) {
            store.write(start, parts.firstEntry().getValue());
            return;
        }
        byte[] span =
                Sector.blank(Math.toIntExact(parts.lastKey() + parts.lastEntry().getValue().length - start));
        store.read(start, span, 0, (int) Math.min(span.length, store.length() - start));
        for (Map.Entry<Long, byte[]> part : parts.entrySet()) {
            System.arraycopy(part.getValue(), 0, span, (int) (part.getKey() - start), part.getValue().length);
        }
        store.write(start, span);
    }
}
