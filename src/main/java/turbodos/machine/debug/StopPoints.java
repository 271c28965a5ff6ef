package turbodos.machine.debug;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import turbodos.z80.Z80;

/** The stop points, laid out for the program that is running. The checks on every instruction take no lock. */
final class StopPoints {
    private record Watch(String name, int address, ByteBuffer seen) {}

    private volatile List<StopPoint> points = List.of();
    private volatile BitSet breaks = new BitSet();
    private volatile BitSet guarded = new BitSet();
    private volatile List<Watch> watches = List.of();
    private volatile Symbols symbols = Symbols.NONE;
    private byte @Nullable [] memory;

    List<StopPoint> all() {
        return points;
    }

    synchronized void add(StopPoint point) {
        points = Stream.concat(points.stream(), Stream.of(point)).distinct().toList();
        layOut();
    }

    /** False if there was none. */
    synchronized boolean remove(Predicate<StopPoint> which) {
        int before = points.size();
        points = points.stream().filter(which.negate()).toList();
        layOut();
        return points.size() < before;
    }

    /** With null, no address stops anything. */
    synchronized void program(Symbols nowSymbols, byte @Nullable [] nowMemory) {
        symbols = nowSymbols;
        memory = nowMemory;
        layOut();
    }

    /** Finds the addresses, and takes the watched bytes as they are now. */
    synchronized void layOut() {
        BitSet addresses = new BitSet();
        BitSet bytes = new BitSet();
        List<Watch> watched = new ArrayList<>();
        for (StopPoint point : points) {
            int address = symbols.resolve(point.where()).orElse(-1);
            if (memory == null || address < 0) {
                continue;
            }
            int end = Math.min(memory.length, address + point.length());
            if (point.kind() == StopPoint.Kind.BREAK) {
                addresses.set(address);
            } else if (point.kind() == StopPoint.Kind.ACCESS) {
                bytes.set(address, end);
            } else if (point.kind() == StopPoint.Kind.WATCH) {
                watched.add(
                        new Watch(point.where(), address, ByteBuffer.wrap(Arrays.copyOfRange(memory, address, end))));
            }
        }
        breaks = addresses;
        guarded = bytes;
        watches = List.copyOf(watched);
    }

    /** The guarded byte that the next instruction will read or write, in words; empty if none. */
    String access(Z80 cpu) {
        BitSet bytes = guarded;
        if (!bytes.isEmpty()) {
            for (int address : MemoryOperands.of(cpu)) {
                if (bytes.get(address & 0xFFFF)) {
                    return "The next instruction uses " + symbols.describe(address & 0xFFFF);
                }
            }
        }
        return "";
    }

    boolean needInstructions() {
        return !breaks.isEmpty() || !watches.isEmpty() || !guarded.isEmpty();
    }

    boolean breaksAt(int address) {
        return breaks.get(address);
    }

    boolean breaksOn(CallName call) {
        return points.stream()
                .anyMatch(point -> point.kind() == StopPoint.Kind.CALL
                        && (point.where().equals(StopPoint.ANY_CALL)
                                || point.where().equals(call.words())));
    }

    /** The first watched byte that has changed since the last look, in words; empty if none has. */
    String change(byte[] now) {
        List<Watch> watched = watches;
        for (int i = 0; i < watched.size(); i++) {
            Watch watch = watched.get(i);
            byte[] seen = watch.seen().array();
            int at = Arrays.mismatch(seen, 0, seen.length, now, watch.address(), watch.address() + seen.length);
            if (at >= 0) {
                String words = "%s%s changed from %02X to %02X"
                        .formatted(
                                watch.name(), at == 0 ? "" : "+%X".formatted(at), seen[at], now[watch.address() + at]);
                layOut();
                return words;
            }
        }
        return "";
    }
}
