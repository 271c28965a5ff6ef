package turbodos.kernel;

import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.ShellCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.shell.Shell;

/** The shell's calls, as a program sees them. */
final class ShellService implements ShellCalls {
    private static final long TICK_NANOS = 1_000_000_000L / 60;

    private final Master master;
    private final Caller caller;
    private final Shell shell;
    private boolean tidying;

    ShellService(Master master, Caller caller, Shell shell) {
        this.master = master;
        this.caller = caller;
        this.shell = shell;
    }

    boolean tidying() {
        return tidying;
    }

    @Override
    public void fail() {
        shell.fail();
    }

    @Override
    public boolean activateDoFile(Fcb file, String arguments) {
        return shell.activate(file, arguments);
    }

    @Override
    public void sendCommandLine(String line) {
        shell.send(line);
    }

    @Override
    public char separator() {
        return shell.separator();
    }

    @Override
    public boolean coldStart() {
        if (!caller.mayAdminister()) {
            return false;
        }
        master.coldStart(false);
        throw new Unwind(Unwind.Reason.RESET);
    }

    @Override
    public void delay(int ticks) {
        if (ticks == 0) {
            caller.signals().pass();
        } else {
            caller.signals().sleep(ticks * TICK_NANOS);
        }
    }

    @Override
    public void tidy(Runnable calls) {
        boolean outer = tidying;
        tidying = true;
        try {
            caller.signals().shielded(calls);
        } catch (DiskFault fault) {
            caller.refuse(Faults.sentence(fault));
        } finally {
            tidying = outer;
        }
    }
}
