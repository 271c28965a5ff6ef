package turbodos.commands.printing;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.PrintCalls;
import turbodos.media.cpm.Attribute;

/** QUEUE: hands files to the de-spooler. */
public final class QueueCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 1, "YNDS", "Q");
        boolean delete = options.either('D', 'S') == 'D';
        PrintCalls printing = call.system().printing();
        int queue = options.value('Q')
                .map(letter -> CommandTail.letter(letter, "queue"))
                .orElseGet(() -> usualQueue(printing.route()));
        FileAt pattern = call.locate(tail.files(0));
        FileChoice.each(call, pattern, FileChoice.matching(call, pattern), options, "queue", file -> {
            if (delete && file.is(Attribute.READ_ONLY)) {
                throw DiskFiles.readOnly(file.at());
            }
            if (!printing.queue(file.at().fcb(), file.at().user(), queue, delete)) {
                throw call.refused(
                        "Cannot queue " + file, "This system may have no spooler; TYPE with option L prints a file.");
            }
            call.say(file + " queued on " + Wording.letter(queue) + (delete ? ", to be deleted once printed" : ""));
        });
    }

    private static int usualQueue(PrintCalls.Route route) {
        return route.mode() == PrintCalls.Mode.SPOOLED && route.target() != PrintCalls.NO_QUEUE ? route.target() : 0;
    }
}
