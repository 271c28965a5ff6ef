package turbodos.kernel.calls;

import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.print.PrintService;

/** Functions 101 to 104 and 108. CP/M 3 programs call these numbers for other ends, so arguments are checked first. */
final class PrintFunctions {
    private final Services services;
    private final PrintCalls printing;
    private final Frame frame;

    PrintFunctions(Services services, Frame frame) {
        this.services = services;
        this.frame = frame;
        printing = services.system().printing();
    }

    int call(int function) {
        return switch (function) {
            case 101 -> spoolMode(frame.e(), frame.d());
            case 102 -> spoolDrive(frame.e());
            case 103 -> despoolMode(frame.b(), frame.d(), frame.e());
            case 104 -> queue(frame.hl() >> 8, frame.hl() & 0xFF);
            default -> despoolCharacter(frame.d());
        };
    }

    private static boolean inRange(int value, int most) {
        return value <= most || value == PrintCalls.KEEP;
    }

    private int spoolMode(int mode, int target) {
        PrintCalls.Route old = printing.route();
        if (!inRange(mode, 3) || !inRange(target, PrintCalls.NO_QUEUE)) {
            return Frame.FAILED;
        }
        PrintCalls.Route route = new PrintCalls.Route(
                mode == PrintCalls.KEEP ? old.mode() : PrintCalls.Mode.BY_CODE.get(mode),
                target == PrintCalls.KEEP ? old.target() : target,
                old.drive());
        if (route.equals(old)) {
            services.spooler().endJob();
        } else if (!printing.setRoute(route)) {
            return Frame.FAILED;
        }
        return route.target() << 8 | PrintCalls.Mode.BY_CODE.indexOf(route.mode());
    }

    private int spoolDrive(int drive) {
        PrintCalls.Route old = printing.route();
        if (frame.d() != 0 || !inRange(drive, DiskCalls.DRIVES - 1)) {
            return Frame.FAILED;
        }
        return drive == PrintCalls.KEEP || printing.setRoute(new PrintCalls.Route(old.mode(), old.target(), drive))
                ? printing.route().drive()
                : Frame.FAILED;
    }

    private int despoolMode(int printer, int queue, int order) {
        if (printer >= PrintService.PRINTERS || !inRange(queue, PrintCalls.NO_QUEUE) || !inRange(order, 3)) {
            return Frame.FAILED;
        }
        if (order != PrintCalls.KEEP && !printing.order(printer, PrintCalls.Order.BY_CODE.get(order))) {
            return Frame.FAILED;
        }
        if (queue != PrintCalls.KEEP && !printing.assign(printer, queue)) {
            return Frame.FAILED;
        }
        PrintCalls.PrinterState state = printing.printer(printer);
        return frame.result(0, state.queue() << 8 | Frame.yes(state.stopped()));
    }

    private int queue(int queue, int user) {
        Fcb file = frame.fcb(frame.de());
        return Frame.ok(queue < PrintCalls.NO_QUEUE
                && (user & 0x60) == 0
                && services.disks().isReady(file.drive(services.caller().drive()))
                && printing.queue(file, user & 0x1F, queue, user >= 0x80));
    }

    private int despoolCharacter(int printer) {
        if (printer >= PrintService.PRINTERS) {
            return Frame.FAILED;
        }
        services.spooler().printDirect(printer, frame.e());
        return 0;
    }
}
