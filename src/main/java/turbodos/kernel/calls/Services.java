package turbodos.kernel.calls;

import java.util.List;
import turbodos.kernel.api.CommandTable;
import turbodos.kernel.api.SystemCalls;
import turbodos.kernel.comm.CommChannel;
import turbodos.kernel.console.Console;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.print.Spooler;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.shell.ProgramFinder;
import turbodos.kernel.shell.Shell;
import turbodos.kernel.system.SystemFile;

/**
 * The parts of the kernel that one processor's calls reach. Beyond the typed interface these are the services that
 * only Z80 code needs.
 *
 * @param memory where function 124 allocates, and where the TPA ends
 * @param channels empty in a system without them
 */
public record Services(
        SystemCalls system,
        Caller caller,
        Console console,
        DiskManager disks,
        DiskAccess access,
        Spooler spooler,
        Shell shell,
        ProgramFinder finder,
        List<CommChannel> channels,
        Network network,
        MemoryManager memory,
        CommandTable commands,
        SystemFile systemFile) {
    Signals signals() {
        return caller.signals();
    }
}
