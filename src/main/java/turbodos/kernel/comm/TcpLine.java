package turbodos.kernel.comm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A TCP connection, which looks like a modem that is on line. */
final class TcpLine implements CommLine {
    private static final int CONNECT_MILLIS = 3000;

    private final Socket socket = new Socket();

    TcpLine(String host, int port) throws IOException {
        if (port > 0xFFFF) {
            throw new IOException("a port is at most 65535");
        }
        socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
        socket.setTcpNoDelay(true);
    }

    @Override
    public InputStream in() throws IOException {
        return socket.getInputStream();
    }

    @Override
    public OutputStream out() throws IOException {
        return socket.getOutputStream();
    }

    @Override
    public void baud(int rate) {
        // TCP has no rate.
    }

    @Override
    public void controls(boolean rts, boolean dtr) {
        // Nor has it control lines.
    }

    @Override
    public int modemStatus() {
        return 0xE0;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
