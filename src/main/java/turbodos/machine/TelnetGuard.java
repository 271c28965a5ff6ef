package turbodos.machine;

import java.io.IOException;
import java.net.InetAddress;
import turbodos.commands.logon.UserList;
import turbodos.kernel.Startup;
import turbodos.kernel.api.UserCalls;
import turbodos.media.cpm.FileId;

/** Decides whether Telnet may listen on an address: beyond loopback, only where nobody gets in without logging on. */
final class TelnetGuard {
    private TelnetGuard() {}

    static void check(InetAddress address, Startup.Booted system, FileDesk files) throws IOException {
        if (address.isLoopbackAddress()) {
            return;
        }
        if (!system.logOnInForce()) {
            throw new IOException(
                    "Listening on " + address.getHostAddress()
                            + " would let anybody in. Generate a system with log-on (see HELP GEN), or give the port alone to listen on loopback.");
        }
        for (UserList.Entry entry : UserList.parse(
                        files.read(system.drive(), new FileId(UserCalls.LOGGED_OFF, UserList.FILE)))
                .entries()) {
            if (entry.privileged() && entry.password().isEmpty()) {
                throw new IOException("In USERID.SYS, " + entry.id()
                        + " is privileged and has no password. Give it one before listening on "
                        + address.getHostAddress() + ".");
            }
        }
    }
}
