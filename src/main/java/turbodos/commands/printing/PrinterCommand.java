package turbodos.commands.printing;

import java.util.List;
import java.util.function.BooleanSupplier;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.PrintCalls;

/** PRINTER: shows and controls de-spooling. */
public final class PrinterCommand implements Command {
    private static final int PRINTERS = 16;

    @Override
    public void run(Invocation call, CommandTail tail) {
        List<Setting> settings = Setting.all(tail, 1);
        PrintCalls printing = call.system().printing();
        if (tail.words().isEmpty()) {
            for (int printer = 0; printer < PRINTERS; printer++) {
                call.say(describe(printing, printer));
            }
            return;
        }
        int printer = CommandTail.letter(tail.words().get(0), "printer");
        // Every word is checked before any takes effect.
        for (BooleanSupplier step : settings.stream()
                .map(setting -> step(printing, printer, setting))
                .toList()) {
            if (!step.getAsBoolean()) {
                throw call.refused(
                        "Cannot control printer " + Wording.letter(printer), "This system may have no spooler.");
            }
        }
        call.say(describe(printing, printer));
    }

    private static BooleanSupplier step(PrintCalls printing, int printer, Setting setting) {
        if (setting.assigns("QUEUE")) {
            int queue = setting.letter("queue");
            return () -> printing.assign(printer, queue);
        }
        if (setting.is("OFFLINE")) {
            return () -> printing.assign(printer, PrintCalls.NO_QUEUE);
        }
        for (PrintCalls.Order order : PrintCalls.Order.values()) {
            if (setting.is(order.name())) {
                return () -> printing.order(printer, order);
            }
        }
        throw new WrongForm(setting + " is not an order for a printer.");
    }

    private static String describe(PrintCalls printing, int printer) {
        PrintCalls.PrinterState state = printing.printer(printer);
        return "Printer " + Wording.letter(printer)
                + (state.queue() == PrintCalls.NO_QUEUE
                        ? " is offline"
                        : " prints from queue " + Wording.letter(state.queue()))
                + (state.stopped() ? " (stopped)" : "");
    }
}
