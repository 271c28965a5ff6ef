package turbodos.commands.files;

import java.util.Locale;
import java.util.StringJoiner;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.FoundFile;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;
import turbodos.media.cpm.Attribute;

/** SHOW: the attributes of files, or whether a drive is protected. */
public final class ShowCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 1, "LYN");
        ListingOutput out = new ListingOutput(call, options);
        FileAt pattern = call.locate(tail.reference(0));
        if (pattern.name().isBlank()) {
            out.line(describe(call, pattern.drive()));
            return;
        }
        for (FoundFile file : FileChoice.matching(call, pattern)) {
            if (options.either('Y', 'N') != 'Y' || call.confirm("OK to show " + file)) {
                out.line(describe(file));
            }
        }
    }

    static String describe(FoundFile file) {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("no attributes");
        for (Attribute attribute : Attribute.values()) {
            if (file.is(attribute)) {
                words.add(
                        attribute == Attribute.FIFO
                                ? "FIFO"
                                : attribute.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
        }
        return Wording.left(file.toString(), 18) + Wording.left(Attribute.letters(file.attributes()), 7) + words;
    }

    static String describe(Invocation call, int drive) {
        boolean ready = (call.disks().readyVector() >> drive & 1) != 0;
        boolean readOnly = (call.disks().protectedVector() >> drive & 1) != 0;
        return "Drive " + Wording.drive(drive) + " is " + (!ready ? "empty" : readOnly ? "read-only" : "read/write");
    }
}
