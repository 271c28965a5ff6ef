package turbodos.machine;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.Master;
import turbodos.kernel.Startup;
import turbodos.kernel.net.Link;
import turbodos.kernel.net.LinkServer;
import turbodos.kernel.net.Listener;
import turbodos.kernel.net.TelnetSession;
import turbodos.kernel.print.PrintService;
import turbodos.kernel.system.SystemModule;
import turbodos.terminal.TerminalType;

/** The workstation's connections: comm channels, Telnet, and the link between masters. An address is {@code [HOST:]PORT}. */
public final class Links {
    private static final int SHORTEST_SECRET = 8;

    private final Master master;
    private final Drives drives;
    private final Printing printing;
    private @Nullable Listener telnet;
    private @Nullable Listener sharing;
    private @Nullable Link link;

    Links(Master master, Drives drives, Printing printing) {
        this.master = master;
        this.drives = drives;
        this.printing = printing;
    }

    /** Connects one of the four comm channels to {@code host:port} or a serial port's name, from its next use; empty for nothing. */
    public void comm(int channel, String address) {
        master.channels().get(channel).connectTo(address);
    }

    /** Gives each Telnet client a slave; the port. Without a host the address is loopback; another needs log-on in force. */
    public synchronized int listen(String address, TerminalType terminal) throws IOException {
        InetSocketAddress where = parse(address);
        TelnetGuard.check(where.getAddress(), networked(), new FileDesk(master));
        stopListening();
        telnet = TelnetSession.listen(master, where, terminal);
        return telnet.port();
    }

    /** Also ends the clients' slaves. */
    public synchronized void stopListening() {
        if (telnet != null) {
            telnet.close();
        }
        telnet = null;
    }

    /** Lets other workstations that know the secret use this one's drives and queues; the port. */
    public synchronized int share(String address, String secret) throws IOException {
        InetSocketAddress where = parse(address);
        networked();
        stopSharing();
        sharing = LinkServer.listen(master, where, checked(secret));
        master.mailboxes().shared(true);
        return sharing.port();
    }

    public synchronized void stopSharing() {
        if (sharing != null) {
            sharing.close();
        }
        sharing = null;
        master.mailboxes().shared(false);
    }

    /**
     * Links to a workstation that shares.
     *
     * @param driveMap from a drive here, which is emptied, to a drive there
     * @param printerMap from a printer here to the queue there that gets its jobs
     */
    public synchronized void link(
            String address, String secret, Map<Integer, Integer> driveMap, Map<Integer, Integer> printerMap)
            throws IOException {
        Link opened = new Link(parse(address), checked(secret), master.mailboxes());
        networked();
        try {
            opened.start();
        } catch (IOException failure) {
            throw new IOException(
                    "Cannot link to " + opened + ": " + failure.getMessage()
                            + ". Check that it is sharing, with the same secret.",
                    failure);
        }
        unlink();
        for (int here : driveMap.keySet()) {
            drives.eject(here);
        }
        link = opened;
        master.lock()
                .run(() -> driveMap.forEach(
                        (here, there) -> master.storage().drive(here).remote(opened.drive(here, there))));
        printerMap.forEach((printer, queue) -> printing.forward(printer, opened.printer(queue, master.time())));
        master.mailboxes().carrier(opened);
    }

    public synchronized void unlink() {
        if (link == null) {
            return;
        }
        link.close();
        link = null;
        master.lock().run(() -> master.storage().drives().forEach(drive -> drive.remote(null)));
        for (int printer = 0; printer < PrintService.PRINTERS; printer++) {
            printing.forward(printer, null);
        }
        master.mailboxes().carrier(null);
    }

    synchronized void close() {
        stopListening();
        stopSharing();
        if (link != null) {
            link.close();
        }
    }

    private Startup.Booted networked() throws IOException {
        Startup.Booted system = master.startup()
                .boot()
                .orElseThrow(() -> new IOException(master.startup().problem()));
        if (!system.has(SystemModule.NETMGR)) {
            throw new IOException("This system was generated without networking. Generate one with NETMGR.");
        }
        return system;
    }

    private static String checked(String secret) throws IOException {
        if (secret.length() < SHORTEST_SECRET) {
            throw new IOException("The shared secret must have at least " + SHORTEST_SECRET + " characters.");
        }
        return secret;
    }

    private static InetSocketAddress parse(String address) throws IOException {
        Matcher form = Pattern.compile("(?:\\[?(.+?)]?:)?(\\d{1,5})").matcher(address.strip());
        if (!form.matches() || Integer.parseInt(form.group(2)) > 0xFFFF) {
            throw new IOException("'" + address + "' is no address. Give PORT or HOST:PORT, with a port up to 65535.");
        }
        try {
            return new InetSocketAddress(
                    form.group(1) == null ? InetAddress.getLoopbackAddress() : InetAddress.getByName(form.group(1)),
                    Integer.parseInt(form.group(2)));
        } catch (UnknownHostException unknown) {
            throw new IOException("There is no host called " + form.group(1) + ". Check its spelling.", unknown);
        }
    }
}
