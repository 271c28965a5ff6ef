package turbodos.commands.fifo;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.PendingFile;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.FifoHeader;
import turbodos.kernel.api.FileCalls;
import turbodos.media.cpm.Attribute;

/** FIFO: shows a FIFO, or creates it. */
public final class FifoCommand implements Command {

    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 1, "");
        FileAt file = call.locate(tail.file(0));
        if (!call.files().exists(file) && !call.files().opens(file)) {
            create(call, file);
        }
        try (OpenedFile fifo = open(call, file)) {
            FifoHeader header = FifoHeader.of(fifo.read(0, 1));
            if (!header.sound()) {
                throw new CommandFailure("The header of " + file + " is damaged. DELETE it and make it again.");
            }
            call.say(file + " is a " + (header.onDisk() ? "disk" : "RAM") + " FIFO holding " + header.count() + " of "
                    + Wording.count(header.maximum(), "record")
                    + (Attribute.SHARED.in(fifo.attributes()) ? "; it waits when empty or full" : ""));
        }
    }

    /** Opens a file that must be a FIFO. */
    static OpenedFile open(Invocation call, FileAt file) {
        OpenedFile fifo = call.files().open(file);
        if (!Attribute.FIFO.in(fifo.attributes())) {
            fifo.close();
            throw new CommandFailure(file + " is an ordinary file. FIFO with a new name makes a FIFO.");
        }
        return fifo;
    }

    private static void create(Invocation call, FileAt file) {
        boolean ram = call.choose("New FIFO " + file + ": in RAM or on disk", "RAM", "DISK") == 'R';
        int limit = ram ? FifoHeader.MOST_IN_RAM : FifoHeader.MOST_ON_DISK;
        int maximum = CommandTail.number(
                call.ask("Maximum number of records (1-" + limit + ")? "), 1, limit, "number of records");
        byte[] header = new byte[FileCalls.RECORD];
        FifoHeader.empty(!ram, maximum).store(header);
        try (PendingFile out = call.files().create(file)) {
            out.write(header);
            out.commit(Attribute.FIFO.bit());
        }
    }
}
