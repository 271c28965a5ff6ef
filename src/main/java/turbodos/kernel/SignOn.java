package turbodos.kernel;

import turbodos.host.Release;
import turbodos.kernel.process.Caller;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;

/** The message that a processor shows when it starts. */
final class SignOn {
    private SignOn() {}

    static String text(Startup.Booted system, Caller caller, int room) {
        String own = system.configuration()
                .text(Parameter.USRSOM)
                .split("[$\0]", -1)[0]
                .replace("\r\n", "\n");
        String where = caller.slave() != 0
                ? "Slave " + caller.slave()
                : system.has(SystemModule.SLVMGR) ? "Master" : "Single user";
        return "TurboDOS Workstation " + Release.version() + "\n"
                + where + ", Z80, " + room / 1024 + "K TPA, system drive " + (char) ('A' + system.drive()) + "\n\n"
                + (own.isEmpty() ? "" : own + "\n\n")
                + (caller.loggedOn() ? "" : "Type LOGON to log on.\n\n");
    }
}
