package turbodos.commands.files;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.OpenedFile;
import turbodos.media.cpm.Attribute;

/** TYPE: a text file up to its Ctrl-Z, a piece at a time, so that its size does not matter. */
public final class TypeCommand implements Command {
    private static final int PIECE = 256;

    @Override
    public void run(Invocation call, CommandTail tail) {
        ListingOutput out = new ListingOutput(call, tail.expect(1, 1, "L"));
        FileAt file = call.locate(tail.file(0));
        try (OpenedFile in = call.files().open(file)) {
            if (Attribute.FIFO.in(in.attributes())) {
                throw new CommandFailure(file + " is a FIFO. RECEIVE takes a record from it; DUMP shows it.");
            }
            ReadableText text = new ReadableText(out);
            int first = 0;
            while (first < in.records() && text.show(in.read(first, Math.min(PIECE, in.records() - first)))) {
                first += PIECE;
            }
            out.endLine();
        }
    }
}
