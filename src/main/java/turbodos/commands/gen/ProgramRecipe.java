package turbodos.commands.gen;

import java.util.ArrayList;
import java.util.List;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Wording;
import turbodos.media.cpm.FileName;
import turbodos.z80.link.LinkResult;
import turbodos.z80.link.Linker;
import turbodos.z80.link.RelFile;

/** Links .REL modules into a .COM file, and patches it by its public symbols. */
final class ProgramRecipe implements PatchLine.Symbols {
    private static final int SYMBOLS_A_LINE = 5;

    private final LinkResult linked;

    private ProgramRecipe(LinkResult linked) {
        this.linked = linked;
    }

    /** The modules are looked for beside the list. */
    static GenProduct link(
            DiskFiles files, FileAt list, List<ModuleEntry> entries, List<PatchLine> patches, GenErrors errors) {
        List<RelFile> whole = new ArrayList<>();
        List<RelFile> libraries = new ArrayList<>();
        for (ModuleEntry entry : entries) {
            FileAt file = list.beside(entry.file());
            errors.at(
                    entry.place(),
                    () -> (entry.library() ? libraries : whole)
                            .add(new RelFile(file.name().toString(), files.read(file))));
        }
        boolean allRead = whole.size() + libraries.size() == entries.size();
        LinkResult linked = Linker.link(
                whole, libraries, Linker.COM_ORIGIN, name -> files.readIfThere(list.named(FileName.of(name))));
        // What a missing module leaves undefined is no news.
        if (allRead) {
            linked.errors().forEach(errors::add);
        }
        ProgramRecipe recipe = new ProgramRecipe(linked);
        if (allRead && linked.errors().isEmpty()) {
            for (PatchLine patch : patches) {
                errors.at(patch.place(), () -> recipe.apply(patch));
            }
        }
        return new GenProduct("COM", linked.image(), linked.map().lines().toList(), recipe.symbols());
    }

    @Override
    public boolean has(String name) {
        return linked.symbols().containsKey(name);
    }

    @Override
    public byte[] value(String name, int offset) {
        return PatchLine.word(address(name) + offset);
    }

    private int address(String name) {
        Integer address = linked.symbols().get(name);
        if (address != null) {
            return address;
        }
        if (Character.isDigit(name.charAt(0))) {
            return PatchLine.hex(name);
        }
        throw new CommandFailure(
                name + " is not a public symbol of the program. Without the patch, option S lists them.");
    }

    private void apply(PatchLine patch) {
        int address = address(patch.symbol()) + patch.offset();
        byte[] bytes = patch.bytes(this);
        int at = address - Linker.COM_ORIGIN;
        if (at < 0 || at + bytes.length > linked.image().length) {
            throw new CommandFailure("The patch at " + Wording.hex(address, 4) + "H does not lie within the program.");
        }
        System.arraycopy(bytes, 0, linked.image(), at, bytes.length);
    }

    private List<String> symbols() {
        List<String> entries = linked.symbols().entrySet().stream()
                .map(symbol -> Wording.hex(symbol.getValue(), 4) + " " + Wording.left(symbol.getKey(), 10))
                .toList();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < entries.size(); i += SYMBOLS_A_LINE) {
            lines.add(String.join(" ", entries.subList(i, Math.min(entries.size(), i + SYMBOLS_A_LINE)))
                    .stripTrailing());
        }
        return lines;
    }
}
