package turbodos.kernel.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import turbodos.kernel.Master;
import turbodos.kernel.Processor;
import turbodos.kernel.Slaves;
import turbodos.kernel.console.AnsiRelay;
import turbodos.terminal.TerminalType;

/** One Telnet client and its slave. The slave is freed when the client drops, falls silent, floods or stops reading. */
public final class TelnetSession {
    private static final long SECOND = 1_000_000_000L;
    private static final long SILENCE_LOGGED_OFF = 60 * SECOND;
    private static final long SILENCE_LOGGED_ON = 30 * 60 * SECOND;
    private static final long STALL = 30 * SECOND;
    private static final int FLOOD_BYTES = 32 * 1024;
    private static final int LOOK_MILLIS = 250;

    private final Master master;
    private final Socket socket;
    private final AnsiRelay relay;
    private volatile boolean writing;
    private volatile long writeBegan;
    private long heardAt;
    private long secondBegan;
    private int bytesThisSecond;

    private TelnetSession(Master master, Socket socket, TerminalType terminal) {
        this.master = master;
        this.socket = socket;
        relay = new AnsiRelay(terminal, this::send, master.time());
        heardAt = master.time().nanos();
    }

    /** Listens for clients. Those who come to an address other than loopback always start logged off. */
    public static Listener listen(Master master, InetSocketAddress address, TerminalType terminal) throws IOException {
        return new Listener(
                address,
                socket -> new TelnetSession(master, socket, terminal)
                        .serve(!address.getAddress().isLoopbackAddress()));
    }

    private void serve(boolean mustLogOn) throws IOException {
        socket.getOutputStream().write(TelnetDecoder.GREETING);
        socket.setSoTimeout(LOOK_MILLIS);
        Processor slave;
        try {
            slave = master.slaves()
                    .add(new Processor.Setup(
                            relay, "Telnet " + socket.getInetAddress().getHostAddress(), null, mustLogOn));
        } catch (Slaves.Unavailable full) {
            send(full.getMessage() + "\r\n");
            return;
        }
        relay.answerTo(slave.keyboard());
        slave.onEnd(() -> Listener.drop(socket));
        slave.start();
        try {
            read(slave);
        } finally {
            slave.stop();
            Listener.drop(socket);
            slave.join(3000);
        }
    }

    private void read(Processor slave) throws IOException {
        TelnetDecoder decoder = new TelnetDecoder();
        byte[] bytes = new byte[1024];
        for (int count = receive(bytes); count >= 0 && behaves(slave, count); count = receive(bytes)) {
            for (int i = 0; i < count; i++) {
                int key = decoder.decode(bytes[i] & 0xFF);
                if (key == TelnetDecoder.INTERRUPT) {
                    slave.keyboard().attention();
                } else if (key >= 0) {
                    relay.key(slave.keyboard(), key, i + 1 < count);
                }
            }
        }
    }

    private int receive(byte[] bytes) throws IOException {
        try {
            return socket.getInputStream().read(bytes);
        } catch (SocketTimeoutException nothingYet) {
            return 0;
        }
    }

    private boolean behaves(Processor slave, int count) {
        long now = master.time().nanos();
        if (now - secondBegan >= SECOND) {
            secondBegan = now;
            bytesThisSecond = 0;
        }
        bytesThisSecond += count;
        boolean loggedOn = slave.status().map(Processor.Status::loggedOn).orElse(false);
        // Somebody who watches a long job is not silent.
        if (count > 0 || (loggedOn && !slave.idle() && !slave.signals().suspended())) {
            heardAt = now;
        }
        return bytesThisSecond <= FLOOD_BYTES
                && slave.keyboard().typedAhead() <= FLOOD_BYTES
                && now - heardAt < (loggedOn ? SILENCE_LOGGED_ON : SILENCE_LOGGED_OFF)
                && !(writing && now - writeBegan >= STALL);
    }

    private void send(String text) {
        writeBegan = master.time().nanos();
        writing = true;
        try {
            socket.getOutputStream().write(text.getBytes(UTF_8));
        } catch (IOException dropped) {
            Listener.drop(socket);
        } finally {
            writing = false;
        }
    }
}
