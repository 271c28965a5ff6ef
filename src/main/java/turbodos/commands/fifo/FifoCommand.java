package turbodos.commands.fifo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.PendingFile;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.FileCalls;
import turbodos.media.cpm.Attribute;

/** FIFO: shows a FIFO, or creates it. */
public final class FifoCommand implements Command {
    private static final int MAXIMUM = 2;
    private static final int COUNT = 4;
    private static final int RAM_RECORDS = 127;
    private static final int DISK_RECORDS = 65535;

    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 1, "");
        FileAt file = call.locate(tail.file(0));
        if (!call.files().exists(file) && !call.files().opens(file)) {
            create(call, file);
        }
        try (OpenedFile fifo = open(call, file)) {
            ByteBuffer header = ByteBuffer.wrap(fifo.read(0, 1)).order(ByteOrder.LITTLE_ENDIAN);
            int maximum = header.getChar(MAXIMUM);
            int count = header.getChar(COUNT);
            boolean ram = header.get(0) == 0;
            if ((!ram && header.get(0) != (byte) 0xFF)
                    || maximum == 0
                    || count > maximum
                    || (ram && maximum > RAM_RECORDS)) {
                throw new CommandFailure("The header of " + file + " is damaged. DELETE it and make it again.");
            }
            call.say(file + " is a " + (ram ? "RAM" : "disk") + " FIFO holding " + count + " of "
                    + Wording.count(maximum, "record")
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
        int limit = ram ? RAM_RECORDS : DISK_RECORDS;
        int maximum = CommandTail.number(
                call.ask("Maximum number of records (1-" + limit + ")? "), 1, limit, "number of records");
        ByteBuffer header = ByteBuffer.allocate(FileCalls.RECORD).order(ByteOrder.LITTLE_ENDIAN);
        header.put(0, (byte) (ram ? 0 : 0xFF)).putChar(MAXIMUM, (char) maximum);
        try (PendingFile out = call.files().create(file)) {
            out.write(header.array());
            out.commit(Attribute.FIFO.bit());
        }
    }
}
