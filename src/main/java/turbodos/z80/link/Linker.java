package turbodos.z80.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Links .REL files into one image. At 0100H the image is a .COM file: as with LINK-80, its first three bytes are kept
 * for a jump to the start address, unless absolute code is loaded there. At any other origin the first module starts
 * at the origin itself.
 */
public final class Linker {
    public static final int COM_ORIGIN = 0x100;
    private static final int JUMP = 0xC3;
    private static final int JUMP_LENGTH = 3;
    /** The word at this public symbol is given the first free address. */
    private static final String MEMORY_SYMBOL = "$MEMRY";

    private final int origin;
    private final LinkState link;
    private final List<ModuleLoader> loaded = new ArrayList<>();
    /** The library modules not yet loaded. */
    private final List<RelModule> shelf = new ArrayList<>();

    private Linker(int origin) {
        this.origin = origin;
        this.link = new LinkState(origin == COM_ORIGIN ? origin + JUMP_LENGTH : origin);
    }

    /**
     * Links modules into one program.
     *
     * @param files loaded whole, in order
     * @param libraries searched, in order, for the modules that define what is still undefined
     * @param requested reads a library that a module asks for by a name such as {@code FORLIB.REL}; these are searched
     *     last
     */
    public static LinkResult link(
            List<RelFile> files, List<RelFile> libraries, int origin, Function<String, Optional<byte[]>> requested) {
        Linker linker = new Linker(origin);
        files.forEach(file -> linker.read(file).forEach(linker::load));
        libraries.forEach(linker::search);
        linker.searchRequested(requested);
        return linker.finish();
    }

    private List<RelModule> read(RelFile file) {
        try {
            return RelReader.read(file);
        } catch (RelFault fault) {
            link.errors.add(String.valueOf(fault.getMessage()));
            return List.of();
        }
    }

    private void load(RelModule module) {
        ModuleLoader loader = new ModuleLoader(module, link);
        loader.load();
        loaded.add(loader);
    }

    /** LINK-80 goes through a library once. Going round again links everything that it does, in the same order. */
    private void search(RelFile library) {
        List<RelModule> modules = new ArrayList<>(read(library));
        takeNeeded(modules);
        shelf.addAll(modules);
    }

    private boolean takeNeeded(List<RelModule> modules) {
        int before = modules.size();
        for (Iterator<RelModule> each = modules.iterator(); each.hasNext(); ) {
            RelModule module = each.next();
            if (module.all(RelItem.Kind.ENTRY_SYMBOL).anyMatch(entry -> link.needs(entry.name()))) {
                each.remove();
                load(module);
            }
        }
        return modules.size() < before;
    }

    private void searchRequested(Function<String, Optional<byte[]>> requested) {
        List<String> missing = new ArrayList<>();
        int next = 0;
        do {
            while (next < link.requests.size() && !link.undefined().isEmpty()) {
                String name = link.requests.get(next++).strip() + ".REL";
                requested
                        .apply(name)
                        .ifPresentOrElse(bytes -> search(new RelFile(name, bytes)), () -> missing.add(name));
            }
        } while (takeNeeded(shelf));
        if (!link.undefined().isEmpty()) {
            missing.forEach(name -> link.errors.add("The library " + name + " is needed but was not found"));
        }
    }

    private LinkResult finish() {
        LinkMemory memory = link.memory;
        link.undefined().forEach((name, module) -> link.errors.add(name + " is not defined; " + module + " uses it"));
        if (link.errors.isEmpty()) {
            loaded.forEach(ModuleLoader::patch);
        }
        Integer free = link.symbols.get(MEMORY_SYMBOL);
        if (free != null && free < LinkMemory.SIZE - 1) {
            memory.putWord(free, link.next());
        }
        if (memory.bottom() < origin) {
            link.errors.add(
                    "There is absolute code at %04XH, below the origin %04XH".formatted(memory.bottom(), origin));
        }
        if (loaded.isEmpty() && link.errors.isEmpty()) {
            link.errors.add("There is no module to link");
        }
        if (origin == COM_ORIGIN && link.start.isPresent() && memory.bottom() >= origin + JUMP_LENGTH) {
            memory.put(origin, JUMP);
            memory.putWord(origin + 1, link.start.getAsInt());
        }
        byte[] image = link.errors.isEmpty() ? memory.copy(origin, link.next()) : new byte[0];
        return new LinkResult(
                image,
                link.start,
                Collections.unmodifiableMap(link.symbols),
                link.map.toString(),
                List.copyOf(link.errors));
    }
}
