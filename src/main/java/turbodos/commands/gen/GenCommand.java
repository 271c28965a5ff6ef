package turbodos.commands.gen;

import java.util.List;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;

/** GEN: makes a system, the loader, or a program of .REL modules. */
public final class GenCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 2, "MSL");
        FileAt list = call.locate(tail.file(0).orType("GEN"));
        FileAt par = list.typed("PAR");
        GenErrors errors = new GenErrors();
        List<ModuleEntry> modules = ModuleEntry.parse(list.name(), call.files().read(list), errors);
        List<PatchLine> patches =
                PatchLine.parse(par.name(), call.files().readIfThere(par).orElse(new byte[0]), errors);
        if (modules.isEmpty()) {
            errors.stopOnAny(call);
            throw new CommandFailure(list + " names no module. List them, one a line; see HELP GEN.");
        }
        GenProduct product;
        if (modules.stream().anyMatch(SystemRecipe::isLoader)) {
            product = SystemRecipe.loader(modules, patches, errors);
        } else if (tail.reference(1).name().type().equals("SYS")
                || modules.stream().anyMatch(SystemRecipe::knows)) {
            product = SystemRecipe.system(modules, patches, errors);
        } else {
            product = ProgramRecipe.link(call.files(), list, modules, patches, errors);
        }
        errors.stopOnAny(call);
        FileAt output = list.output(tail.reference(1), product.type());
        if (!output.name().type().equals(product.type())) {
            throw new WrongForm(
                    "The modules of " + list + " make a ." + product.type() + " file, not " + output.name() + ".");
        }
        ListingOutput out = new ListingOutput(call, options);
        if (options.has('M')) {
            product.map().forEach(out::line);
        }
        if (options.has('S')) {
            product.symbols().forEach(out::line);
        }
        call.files().write(output, product.bytes());
        call.say(output + " written: " + Wording.count(product.bytes().length, "byte"));
    }
}
