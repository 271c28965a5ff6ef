package turbodos.commands.fifo;

import java.util.Arrays;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.text.TextFile;

/** RECEIVE: takes one record from a FIFO and shows it as text. */
public final class ReceiveCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 1, "");
        FileAt file = call.locate(tail.file(0));
        try (OpenedFile fifo = FifoCommand.open(call, file)) {
            byte[] record = new byte[FileCalls.RECORD];
            int result = fifo.next(FileFunction.READ, record);
            if (result != FileCalls.OK) {
                throw call.refused(
                        "Nothing received from " + file,
                        result == FileCalls.END_OF_FILE
                                ? "It is empty; SEND puts a message in it."
                                : "It is in use; try again.");
            }
            // What follows a C string in its record is stale.
            int length = 0;
            while (length < record.length && record[length] != 0) {
                length++;
            }
            // One user's message must not work another's terminal.
            for (String line : TextFile.lines(Arrays.copyOf(record, length))) {
                call.say(Wording.visible(line.replace('\t', ' ')));
            }
        }
    }
}
