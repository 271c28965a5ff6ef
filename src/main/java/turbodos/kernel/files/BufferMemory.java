package turbodos.kernel.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.system.Configuration;

/** Keeps the master's memory map in step with the number and size of the buffers. */
public final class BufferMemory {
    private static final int HEADER = 8;

    private final BufferCache cache;
    private final MemoryManager memory;
    private final Deque<Integer> segments = new ArrayDeque<>();
    private int size;

    BufferMemory(BufferCache cache, MemoryManager memory) {
        this.cache = cache;
        this.memory = memory;
        settle();
    }

    /** Changes the buffers, writing those that must go; the reason if it cannot be done. */
    public Optional<String> resize(int count, int newSize) {
        if (count < 2 || count > 255) {
            return Optional.of("There must be from 2 to 255 buffers.");
        }
        if (newSize < 128 || newSize > 16384 || Integer.bitCount(newSize) != 1) {
            return Optional.of("The size must be 128, 256, 512, 1024 or a further doubling, up to 16384.");
        }
        if (newSize < cache.largestSector()) {
            return Optional.of(
                    "A disk in use has sectors of " + cache.largestSector() + " bytes, and no buffer may be smaller.");
        }
        if (count * newSize > Configuration.BUFFER_ROOM) {
            return Optional.of(
                    "The master has room for " + Configuration.BUFFER_ROOM / newSize + " buffers of that size.");
        }
        if (count != cache.count() || newSize != cache.size()) {
            cache.resize(count, newSize);
        }
        settle();
        return Optional.empty();
    }

    public int memoryLeft() {
        return memory.floor() - 0x100;
    }

    /** Takes or gives back memory. A disk with large sectors may have raised the size, so that fewer fit. */
    void settle() {
        if (cache.count() * cache.size() > Configuration.BUFFER_ROOM) {
            cache.resize(Configuration.BUFFER_ROOM / cache.size(), cache.size());
        }
        while (!segments.isEmpty() && (size != cache.size() || segments.size() > cache.count())) {
            memory.free(segments.pop());
        }
        size = cache.size();
        while (segments.size() < cache.count()) {
            segments.push(memory.allocate(size + HEADER, "Buffer"));
        }
    }
}
