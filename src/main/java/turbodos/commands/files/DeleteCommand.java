package turbodos.commands.files;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.Invocation;
import turbodos.media.cpm.Attribute;

/** DELETE: removes files, and spares those that are read-only. */
public final class DeleteCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 1, "YN");
        FileAt pattern = call.locate(tail.files(0));
        FileChoice.each(call, pattern, FileChoice.matching(call, pattern), options, "delete", file -> {
            if (file.is(Attribute.READ_ONLY)) {
                throw DiskFiles.readOnly(file.at());
            }
            call.files().delete(file.at());
            call.say(file + " deleted");
        });
    }
}
