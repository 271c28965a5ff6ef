package turbodos.kernel.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import turbodos.kernel.process.Threads;

/** A listening socket that gives each connection a thread, and closes them all when it closes. */
public final class Listener implements Closeable {
    private static final int MOST_CONNECTIONS = 128;

    /** Serves one connection until it ends. */
    @FunctionalInterface
    interface Service {
        void serve(Socket socket) throws IOException;
    }

    private final ServerSocket server = new ServerSocket();
    private final Map<Socket, Thread> open = new ConcurrentHashMap<>();

    Listener(InetSocketAddress address, Service service) throws IOException {
        try {
            server.setReuseAddress(true);
            server.bind(address);
        } catch (IOException failure) {
            server.close();
            throw new IOException(
                    "Cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + failure.getMessage() + ". Choose another port.",
                    failure);
        }
        Threads.start("listener", () -> accept(service));
    }

    public int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() {
        drop(server);
        Map<Socket, Thread> all = Map.copyOf(open);
        all.keySet().forEach(Listener::drop);
        all.values().forEach(thread -> Threads.join(thread, 3000));
    }

    /** Closes what is no longer wanted; a failure to close it changes nothing. */
    static boolean drop(Closeable connection) {
        try {
            connection.close();
            return true;
        } catch (IOException alreadyGone) {
            return false;
        }
    }

    private void accept(Service service) {
        while (!server.isClosed()) {
            try {
                Socket socket = server.accept();
                synchronized (this) {
                    if (open.size() >= MOST_CONNECTIONS) {
                        drop(socket);
                    } else {
                        open.put(socket, Threads.start("connection", () -> serve(service, socket)));
                    }
                }
            } catch (IOException failure) {
                LockSupport.parkNanos(50_000_000);
            }
        }
    }

    private void serve(Service service, Socket socket) {
        try (socket) {
            socket.setTcpNoDelay(true);
            service.serve(socket);
        } catch (IOException ended) {
            drop(socket);
        } finally {
            synchronized (this) {
                open.remove(socket);
            }
        }
    }
}
