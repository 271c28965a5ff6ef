package turbodos.commands.zasm;

import java.util.LinkedHashMap;
import java.util.Map;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.FileReference;
import turbodos.text.TextFile;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;
import turbodos.z80.asm.SymbolFile;

/** ZASM: assembles a source into a .COM file, and on request a listing and symbols. */
public final class ZasmCommand implements Command {
    private static final int TPA = 0x100;

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 2, "PLS");
        FileAt source = call.locate(tail.file(0).orType("Z80"));
        FileAt program = source.output(tail.reference(1), "COM");
        Assembly assembly = Assembler.assemble(
                source.name().toString(),
                call.files().read(source),
                name -> FileReference.parse(name)
                        .filter(file -> !file.name().isWild())
                        .flatMap(file -> call.files().readIfThere(source.beside(file))));
        if (options.has('L')) {
            assembly.listing().lines().forEach(new ListingOutput(call, options)::line);
        }
        if (!assembly.errors().isEmpty()) {
            // Unwrapped, so that each error is one line for a person or an editor to pick up.
            assembly.errors().forEach(error -> call.say(error.toString()));
            throw new CommandFailure(Wording.count(assembly.errors().size(), "error") + "; nothing was written.");
        }
        if (assembly.code().length == 0) {
            throw new CommandFailure(source + " has no code or data, so nothing was written.");
        }
        if (assembly.origin() != TPA && program.name().type().equals("COM")) {
            throw new CommandFailure("The code starts at " + Wording.hex(assembly.origin(), 4)
                    + "H, but a .COM file is loaded at 0100H. Use ORG 100H, or name an output of another type, such as "
                    + program.name().withType("BIN") + ".");
        }
        Map<FileAt, byte[]> outputs = new LinkedHashMap<>();
        if (options.has('P')) {
            outputs.put(program.typed("PRN"), TextFile.encode(assembly.listing()));
        }
        if (options.has('S')) {
            outputs.put(program.typed("SYM"), TextFile.encode(SymbolFile.format(assembly.symbols())));
        }
        if (outputs.put(program, assembly.code()) != null || outputs.containsKey(source)) {
            throw new WrongForm("The source and each output need names of their own.");
        }
        call.files().write(outputs);
        call.say(program + " written: " + Wording.count(assembly.code().length, "byte") + ", no errors");
    }
}
