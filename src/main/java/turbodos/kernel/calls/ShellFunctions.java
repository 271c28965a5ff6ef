package turbodos.kernel.calls;

import turbodos.kernel.api.CommandStub;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.ShellCalls;
import turbodos.kernel.process.Unwind;

/** A program's dealings with the command line, and the running of a command stub. */
final class ShellFunctions {
    private static final int VERSION = 0x0022;

    private final Services services;
    private final ShellCalls shell;
    private final Frame frame;

    private final Pace pace;

    ShellFunctions(Services services, Frame frame, Pace pace) {
        this.pace = pace;
        this.services = services;
        this.frame = frame;
        shell = services.system().shell();
    }

    int call(int function) {
        switch (function) {
            case 0 -> throw new Unwind(Unwind.Reason.EXIT);
            case 12 -> {
                return VERSION;
            }
            case CommandStub.FUNCTION -> {
                return Frame.ok(runCommand(frame.de()));
            }
            case 65 -> shell.fail();
            case 66 -> {
                return activate(frame.counted(frame.hl()));
            }
            case 78 -> {
                return frame.countedToDma(services.system().refusal());
            }
            case 79 -> {
                return Frame.ok(shell.coldStart());
            }
            case 98 -> {
                if (frame.de() != 0) {
                    return activate("");
                }
                services.shell().cancelDoFiles();
            }
            case 99 -> {
                return Frame.ok((frame.e() == 0 || frame.e() == 0xFF)
                        && services.shell().enableAutoload(frame.e() != 0));
            }
            default -> shell.sendCommandLine(frame.de() == 0 ? "" : frame.counted(frame.de()));
        }
        return 0;
    }

    private int activate(String arguments) {
        Fcb file = frame.fcb(frame.de());
        return Frame.ok((file.get(0) == 0 || services.disks().isReady(file.get(0) - 1))
                && shell.activateDoFile(file, arguments));
    }

    private boolean runCommand(int stub) {
        StringBuilder name = new StringBuilder();
        while (name.length() < 8 && frame.peek(stub + 1 + name.length()) > ' ') {
            name.append((char) frame.peek(stub + 1 + name.length()));
        }
        int version = frame.peek(stub);
        if (version == CommandStub.VERSION
                && services.commands()
                        .run(name.toString(), frame.counted(PageZero.TAIL), new ProbedCalls(services.system(), pace))) {
            return true;
        }
        if (version != 0) {
            services.console()
                    .println(name + " <-- This command comes from a newer release. Use the one on your system disk");
            shell.fail();
        }
        return false;
    }
}
