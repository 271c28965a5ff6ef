package turbodos.commands.printing;

import java.util.ArrayList;
import java.util.List;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.PrintCalls;

/** PRINT: shows or sets where printed output goes. */
public final class PrintCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        List<Setting> settings = Setting.all(tail, 0);
        PrintCalls printing = call.system().printing();
        if (!settings.isEmpty() && !printing.setRoute(route(settings, printing.route()))) {
            throw call.refused(
                    "Cannot route printing that way", "This system may have no spooler; try PRINT PRINTER=A.");
        }
        call.say(describe(printing.route()));
    }

    private static PrintCalls.Route route(List<Setting> settings, PrintCalls.Route now) {
        int drive = now.drive();
        List<PrintCalls.Route> chosen = new ArrayList<>();
        for (Setting setting : settings) {
            if (setting.assigns("DRIVE")) {
                drive = setting.letter("drive");
            } else if (setting.assigns("QUEUE")) {
                chosen.add(new PrintCalls.Route(PrintCalls.Mode.SPOOLED, setting.letter("queue"), drive));
            } else if (setting.assigns("PRINTER")) {
                chosen.add(new PrintCalls.Route(PrintCalls.Mode.DIRECT, setting.letter("printer"), drive));
            } else if (setting.is("FILE")) {
                chosen.add(new PrintCalls.Route(PrintCalls.Mode.SPOOLED, PrintCalls.NO_QUEUE, drive));
            } else if (setting.is("CONSOLE")) {
                chosen.add(new PrintCalls.Route(PrintCalls.Mode.CONSOLE, 0, drive));
            } else if (setting.is("OFF") || setting.is("OFFLINE")) {
                chosen.add(new PrintCalls.Route(PrintCalls.Mode.OFF, 0, drive));
            } else {
                throw new WrongForm(setting + " is not a place to print to. To print a file, use QUEUE.");
            }
        }
        if (chosen.size() > 1) {
            throw new WrongForm("Printing goes to one place at a time.");
        }
        if (chosen.isEmpty()) {
            return new PrintCalls.Route(
                    PrintCalls.Mode.SPOOLED, now.mode() == PrintCalls.Mode.SPOOLED ? now.target() : 0, drive);
        }
        return new PrintCalls.Route(chosen.get(0).mode(), chosen.get(0).target(), drive);
    }

    private static String describe(PrintCalls.Route route) {
        return switch (route.mode()) {
            case DIRECT -> "Printing is direct to printer " + Wording.letter(route.target());
            case SPOOLED ->
                "Printing is spooled on drive " + Wording.letter(route.drive())
                        + (route.target() == PrintCalls.NO_QUEUE
                                ? " to files, which are not queued"
                                : " to queue " + Wording.letter(route.target()));
            case CONSOLE -> "Printing is to the console";
            case OFF -> "Printing is off";
        };
    }
}
