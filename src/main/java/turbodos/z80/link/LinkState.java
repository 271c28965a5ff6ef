package turbodos.z80.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** What the modules of one program share while they are loaded: memory, symbols, COMMON blocks and the next address. */
final class LinkState {
    record Area(int address, int size) {}

    final LinkMemory memory = new LinkMemory();
    final Map<String, Integer> symbols = new TreeMap<>();
    final Map<String, Area> commons = new HashMap<>();
    /** The libraries that modules have asked for, in order. */
    final List<String> requests = new ArrayList<>();

    final Set<String> errors = new LinkedHashSet<>();
    final StringBuilder map = new StringBuilder("Start  End    Size   Kind    Name\n");
    OptionalInt start = OptionalInt.empty();

    private final Map<String, RelModule> definers = new HashMap<>();
    private final Map<String, RelModule> users = new TreeMap<>();
    private int next;

    LinkState(int firstAddress) {
        next = firstAddress;
    }

    int next() {
        return next;
    }

    /** Sets the next free addresses aside and returns the first. */
    int allocate(int size, String kind, String name) {
        int address = next;
        if (address + size > LinkMemory.SIZE) {
            throw new RelFault("it does not fit below address FFFFH");
        }
        next += size;
        if (size > 0) {
            map.append("%04X   %04X   %04X   %-7s %s".formatted(address, next - 1, size, kind, name))
                    .append('\n');
        }
        return address;
    }

    /** The next module goes above everything so far, absolute code included. */
    void skipTo(int address) {
        next = Math.max(next, address);
    }

    void define(String name, int value, RelModule module) {
        Integer old = symbols.putIfAbsent(name, value);
        definers.putIfAbsent(name, module);
        if (old != null && old != value) {
            errors.add(name + " is defined twice: in " + definers.get(name) + " and in " + module);
        }
    }

    void use(String name, RelModule module) {
        users.putIfAbsent(name, module);
    }

    boolean needs(String name) {
        return users.containsKey(name) && !symbols.containsKey(name);
    }

    /** The symbols still needed, each with the first module that uses it. */
    Map<String, RelModule> undefined() {
        Map<String, RelModule> undefined = new TreeMap<>(users);
        undefined.keySet().removeAll(symbols.keySet());
        return undefined;
    }
}
