package turbodos.z80.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import turbodos.z80.link.RelItem.Kind;

/** Loads one module, and patches it once every symbol is known. */
final class ModuleLoader {
    private final RelModule module;
    private final LinkState link;
    private final LinkMemory memory;
    /** By segment. That of COMMON is the block last selected. */
    private final int[] bases = new int[4];

    private final Map<Integer, String> externals = new LinkedHashMap<>();
    private final Map<Integer, Integer> offsets = new HashMap<>();
    private final Map<Integer, LinkExpression> expressions = new LinkedHashMap<>();
    private LinkExpression expression = new LinkExpression();
    private int location;

    ModuleLoader(RelModule module, LinkState link) {
        this.module = module;
        this.link = link;
        this.memory = link.memory;
    }

    /** LINK-80's order: the module's new COMMON blocks, its data, its code. */
    void load() {
        blaming(() -> {
            module.all(Kind.COMMON_SIZE).forEach(this::allocateCommon);
            bases[RelItem.DATA] = link.allocate(module.size(Kind.DATA_SIZE), "data", module.name());
            bases[RelItem.CODE] = link.allocate(module.size(Kind.CODE_SIZE), "code", module.name());
            location = bases[RelItem.CODE];
            module.items().forEach(this::follow);
            link.skipTo(memory.top());
        });
    }

    void patch() {
        ToIntFunction<String> symbols = name -> requireNonNull(link.symbols.get(name));
        blaming(() -> {
            externals.forEach((address, name) -> memory.putWord(address, symbols.applyAsInt(name)));
            offsets.forEach((address, offset) -> memory.putWord(address, memory.word(address) + offset));
            expressions.forEach((address, value) -> value.store(memory, address, symbols));
        });
    }

    private void blaming(Runnable work) {
        try {
            work.run();
        } catch (RelFault fault) {
            link.errors.add("Cannot link " + module + ": " + fault.getMessage());
        }
    }

    private void allocateCommon(RelItem item) {
        String name = "/" + item.name().strip() + "/";
        LinkState.Area area = link.commons.computeIfAbsent(
                item.name(), key -> new LinkState.Area(link.allocate(item.value(), "common", name), item.value()));
        if (item.value() > area.size()) {
            link.errors.add("COMMON " + name + " is larger in " + module
                    + " than where it first appears; link that module first");
        }
    }

    private void follow(RelItem item) {
        int address = relocate(item.segment(), item.value());
        boolean present = item.segment() != RelItem.ABSOLUTE || item.value() != 0;
        switch (item.kind()) {
            case BYTE -> memory.put(location++, item.value());
            case WORD -> {
                memory.putWord(location, address);
                location += 2;
            }
            case SET_LOCATION -> {
                location = address;
                if (item.segment() == RelItem.ABSOLUTE) {
                    link.skipTo(address);
                }
            }
            case SELECT_COMMON -> {
                LinkState.Area area = link.commons.get(item.name());
                if (area == null) {
                    throw new RelFault("it uses a COMMON block that has no size; assemble it again");
                }
                bases[RelItem.COMMON] = area.address();
            }
            case DEFINE_SYMBOL -> link.define(item.name(), address, module);
            case CHAIN_EXTERNAL -> {
                link.use(item.name(), module);
                if (present) {
                    memory.chain(address).forEach(place -> externals.put(place, item.name()));
                }
            }
            case CHAIN_ADDRESS -> {
                if (present) {
                    memory.chain(address).forEach(place -> memory.putWord(place, location));
                }
            }
            case EXTERNAL_PLUS -> offsets.merge(location, address, Integer::sum);
            case EXTERNAL_MINUS -> offsets.merge(location, -address, Integer::sum);
            case EXTENSION -> extension(item.name());
            case REQUEST_LIBRARY -> {
                if (!link.requests.contains(item.name())) {
                    link.requests.add(item.name());
                }
            }
            case END_MODULE -> {
                if (present) {
                    link.start = OptionalInt.of(address);
                }
            }
            default -> {} // Names and sizes were read before loading began.
        }
    }

    private void extension(String field) {
        if (field.length() == 2 && field.charAt(0) == 'A') {
            if (expression.operator(field.charAt(1))) {
                expressions.put(location, expression);
                expression = new LinkExpression();
            }
        } else if (field.length() > 1 && field.charAt(0) == 'B') {
            link.use(field.substring(1), module);
            expression.symbol(field.substring(1));
        } else if (field.length() == 4 && field.charAt(0) == 'C') {
            expression.number(relocate(field.charAt(1) & 3, field.charAt(2) | field.charAt(3) << 8));
        } else if (field.startsWith("H")) {
            throw new RelFault("it needs a separate run-time system such as BRUN; link it with L80, or use BASCOM /O");
        } else {
            throw new RelFault("it has a link item that only its own linker knows, such as an overlay");
        }
    }

    private int relocate(int segment, int offset) {
        return (bases[segment] + offset) & 0xFFFF;
    }
}
