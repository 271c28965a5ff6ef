package turbodos.commands.session;

import java.util.List;
import java.util.stream.Collectors;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandManual;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;

/** HELP: the manual's page of commands, on the console. */
public final class HelpCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        ListingOutput out = new ListingOutput(call, tail.expect(0, 1, "L"));
        CommandManual manual = CommandManual.load();
        if (tail.words().isEmpty()) {
            index(manual, out);
            return;
        }
        String topic = tail.words().get(0).replaceFirst("\\.COM$", "");
        if (!manual.topics().contains(topic)) {
            throw new CommandFailure("There is no help on " + topic + ". HELP alone lists the topics.");
        }
        manual.text(topic).forEach(out::line);
    }

    private static void index(CommandManual manual, ListingOutput out) {
        List<String> entries = manual.index().entrySet().stream()
                .map(entry -> Wording.left(entry.getKey(), 9) + entry.getValue())
                .toList();
        int rows = (entries.size() + 1) / 2;
        for (int row = 0; row < rows; row++) {
            out.line(
                    row + rows < entries.size()
                            ? Wording.left(entries.get(row), 40) + entries.get(row + rows)
                            : entries.get(row));
        }
        out.line("");
        out.line("HELP COPY explains one command. Other topics: "
                + manual.topics().stream()
                        .filter(topic -> !manual.index().containsKey(topic))
                        .collect(Collectors.joining(", ")));
    }
}
