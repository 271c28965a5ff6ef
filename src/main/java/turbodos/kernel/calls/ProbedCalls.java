package turbodos.kernel.calls;

import turbodos.kernel.api.ConsoleCalls;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.api.ShellCalls;
import turbodos.kernel.api.SystemCalls;
import turbodos.kernel.api.UserCalls;

/** The kernel as a command sees it: the same, but a debugger is shown the file calls. */
record ProbedCalls(SystemCalls system, Pace pace) implements SystemCalls, FileCalls {
    @Override
    public FileCalls files() {
        return this;
    }

    @Override
    public int call(FileFunction function, Fcb fcb, byte[] record) {
        Probe probe = pace.probe();
        return probe == null
                ? system.files().call(function, fcb, record)
                : probe.commandCall(function, fcb, () -> system.files().call(function, fcb, record));
    }

    @Override
    public ConsoleCalls console() {
        return system.console();
    }

    @Override
    public DiskCalls disks() {
        return system.disks();
    }

    @Override
    public PrintCalls printing() {
        return system.printing();
    }

    @Override
    public ShellCalls shell() {
        return system.shell();
    }

    @Override
    public UserCalls users() {
        return system.users();
    }

    @Override
    public String refusal() {
        return system.refusal();
    }
}
