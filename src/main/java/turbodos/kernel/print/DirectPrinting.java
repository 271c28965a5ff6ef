package turbodos.kernel.print;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import turbodos.kernel.process.Caller;

/** One processor's output straight to printers. It keeps each until the job ends, so that jobs never mix. */
final class DirectPrinting {
    private final PrintService service;
    private final Caller caller;
    private final Map<Integer, Printer> taken = new HashMap<>();
    private final byte[] one = new byte[1];

    DirectPrinting(PrintService service, Caller caller) {
        this.service = service;
        this.caller = caller;
    }

    boolean active() {
        return !taken.isEmpty();
    }

    void print(int number, int character) throws IOException {
        Printer printer = taken.get(number);
        if (printer == null) {
            printer = service.takeDirect(caller, number);
            taken.put(number, printer);
            printer.device.begin(caller.program().isEmpty() ? "Direct output" : caller.program(), caller.name());
        }
        one[0] = (byte) character;
        printer.device.write(one, 0, 1);
    }

    void end() {
        for (Printer printer : taken.values()) {
            try {
                printer.device.end();
            } catch (IOException failure) {
                service.notice("The end of a job did not reach " + printer + ": " + failure.getMessage() + ".");
            }
            service.releaseDirect(printer);
        }
        taken.clear();
    }
}
