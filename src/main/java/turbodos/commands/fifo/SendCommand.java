package turbodos.commands.fifo;

import java.util.Arrays;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.OpenedFile;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.text.TextFile;

/** SEND: appends a line of text to a FIFO, as one record. */
public final class SendCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        FileAt file = call.locate(CommandTail.fileIn(tail.first()));
        if (tail.rest().isEmpty()) {
            throw new WrongForm("The text is missing.");
        }
        try (OpenedFile fifo = FifoCommand.open(call, file)) {
            int result =
                    fifo.next(FileFunction.WRITE, Arrays.copyOf(TextFile.encode(tail.rest() + "\n"), FileCalls.RECORD));
            if (result != FileCalls.OK) {
                throw call.refused(
                        "Cannot send to " + file,
                        result == FileCalls.DISK_FULL
                                ? "It is full; RECEIVE makes room."
                                : "It is read-only or in use; see SHOW.");
            }
        }
        call.say("Message sent to " + file);
    }
}
