package turbodos.commands.disks;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;

/** LABEL: names a disk. */
public final class LabelCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 2, "");
        // People write the drive both against the name and apart from it.
        boolean apart = tail.words().size() == 2;
        if (apart && !tail.words().get(0).endsWith(":")) {
            throw new WrongForm("A label is one word, like a file name.");
        }
        FileAt label = call.locate(CommandTail.fileIn(String.join("", tail.words())));
        if (!call.disks().setLabel(label.drive(), label.name().toString())) {
            throw call.refused(
                    "Cannot label drive " + Wording.letter(label.drive()),
                    "It may be protected; see SHOW " + Wording.drive(label.drive()));
        }
        call.say("Drive " + Wording.drive(label.drive()) + " is labelled " + label.name());
    }
}
