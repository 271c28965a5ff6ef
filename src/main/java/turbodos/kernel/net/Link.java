package turbodos.kernel.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import turbodos.kernel.Mailboxes;
import turbodos.kernel.files.RemoteDrive;
import turbodos.kernel.print.PrinterDevice;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.TimeSource;

/**
 * This master's link to another. Each caller has a connection of its own, made when first needed, so that it waits and
 * holds locks there as itself.
 */
public final class Link implements Mailboxes.Carrier, Closeable {
    private static final int CONNECT_MILLIS = 3000;

    private record Line(LinkChannel channel, Inbox inbox) {}

    private final InetSocketAddress address;
    private final String secret;
    private final Map<Caller, Line> lines = new ConcurrentHashMap<>();
    private final MailCollector collector;
    private volatile boolean closed;

    public Link(InetSocketAddress address, String secret, Mailboxes mailboxes) {
        collector = new MailCollector(this, mailboxes);
        this.address = address;
        this.secret = secret;
    }

    /** Connects once, to find out now whether the address and the secret are right, and starts collecting records. */
    public void start() throws IOException {
        connect().close();
        collector.start();
    }

    /** The other master's drive, as it is seen in one of ours. */
    public RemoteDrive drive(int here, int there) {
        return new LinkedDrive(this, here, there);
    }

    /** A printer whose jobs go into a queue of the other master. */
    public PrinterDevice printer(int queue, TimeSource time) {
        return new LinkedPrinter(this, queue, time);
    }

    @Override
    public boolean send(Caller from, int to, byte[] record) {
        try {
            ByteBuffer reply = request(
                    from,
                    new LinkMessage(LinkMessage.MAIL).number(from.slave(), to).bytes(record));
            return reply.getInt() == LinkMessage.DONE && reply.getInt() != 0;
        } catch (IOException broken) {
            return from.refuse(explain(broken));
        }
    }

    @Override
    public void reset() {
        lines.values().forEach(line -> Listener.drop(line.channel()));
    }

    @Override
    public void close() {
        closed = true;
        collector.stop();
        reset();
    }

    @Override
    public String toString() {
        return address.getHostString() + ":" + address.getPort();
    }

    String explain(IOException failure) {
        return "The link to " + this + " is down: " + failure.getMessage() + ".";
    }

    boolean connected(Caller caller) {
        return lines.containsKey(caller);
    }

    /** Sends a request and waits for its reply. If that fails or is aborted, the connection ends, and its locks with it. */
    ByteBuffer request(Caller caller, LinkMessage message) throws IOException {
        Line line = lines.get(caller);
        if (line == null) {
            line = open(caller);
        }
        boolean answered = false;
        try {
            line.channel().send(message.toBytes());
            ByteBuffer reply = line.inbox().takeReply(caller.signals());
            answered = true;
            return reply;
        } finally {
            if (!answered) {
                hangUp(caller);
            }
        }
    }

    void hangUp(Caller caller) {
        Line line = lines.remove(caller);
        if (line != null) {
            Listener.drop(line.channel());
        }
    }

    private Line open(Caller caller) throws IOException {
        Line line = new Line(connect(), new Inbox());
        lines.put(caller, line);
        Threads.start("link reader", () -> line.inbox().fill(line.channel(), caller.signals(), () -> {}));
        return line;
    }

    private LinkChannel connect() throws IOException {
        if (closed) {
            throw new IOException("it was closed");
        }
        Socket socket = new Socket();
        try {
            socket.connect(address, CONNECT_MILLIS);
            socket.setTcpNoDelay(true);
            return new LinkChannel(socket, secret, true);
        } catch (IOException failure) {
            socket.close();
            throw failure;
        }
    }
}
