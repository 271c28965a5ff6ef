package turbodos.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one window to a data folder. The first launch locks a file there and writes into it the name of a Unix-domain
 * socket; a later launch sends its images to that socket and ends. The socket is in a private temporary folder, because
 * the data folder's path may be too long for one.
 */
final class SingleInstance implements AutoCloseable {
    private static final int PROTOCOL = 1;
    private static final String SOCKET = "turbodos-window";

    /** Windows lets nobody read what is locked, so the lock lies beyond the socket's name. */
    private static final int LOCKED_BYTE = 4096;

    private static final long PATIENCE_NANOS = 20_000_000_000L;
    private static final long RETRY_NANOS = 100_000_000;
    private final Path home;
    private final Path file;
    private @Nullable FileChannel held;
    private @Nullable ServerSocketChannel server;
    private @Nullable Path socket;

    SingleInstance(Path home) {
        this.home = home;
        file = home.resolve("window.lock");
    }

    /** True if this launch is to open the window; false if a window that is open has taken the images. */
    boolean claimOrHandOver(List<Path> images) throws IOException {
        long start = System.nanoTime();
        while (!claim()) {
            try {
                handOver(images);
                return false;
            } catch (IOException startingOrClosing) {
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw new IOException(
                            "Another window is using " + home
                                    + " and does not answer. Close it, or start with --home and another folder.",
                            startingOrClosing);
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
        return true;
    }

    /** Passes on the images of each later launch, on a thread of its own. */
    synchronized void serve(Consumer<List<Path>> receiver) {
        if (held == null) {
            return;
        }
        try {
            socket = Files.createTempDirectory("turbodos").resolve(SOCKET);
            ServerSocketChannel listening = ServerSocketChannel.open(java.net.StandardProtocolFamily.UNIX);
            server = listening;
            listening.bind(java.net.UnixDomainSocketAddress.of(socket));
            held.truncate(0).write(ByteBuffer.wrap(socket.toString().getBytes(UTF_8)), 0);
            Thread thread = new Thread(() -> accept(listening, receiver), "window-launches");
            thread.setDaemon(true);
            thread.start();
        } catch (IOException | UnsupportedOperationException noSockets) {
            // A later launch then says that this window does not answer.
        }
    }

    @Override
    public synchronized void close() {
        try (FileChannel lock = held;
                ServerSocketChannel listening = server) {
            if (socket != null) {
                remove(socket);
            }
        } catch (IOException ending) {
            // The lock ends with the process in any case.
        }
    }

    private synchronized boolean claim() throws IOException {
        FileChannel channel;
        try {
            if (!Files.isDirectory(home)) {
                Files.createDirectories(home);
            }
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException readOnly) {
            // Nothing can be kept in such a folder, so there is nothing to guard. The window says so.
            return true;
        }
        try {
            if (channel.tryLock(LOCKED_BYTE, 1, false) == null) {
                channel.close();
                return false;
            }
        } catch (OverlappingFileLockException ours) {
            channel.close();
            return false;
        } catch (IOException noLocksHere) {
            channel.close();
            return true;
        }
        held = channel;
        sweep();
        channel.truncate(0);
        return true;
    }

    /** Removes the socket of a window that was killed. */
    private void sweep() {
        try {
            ByteBuffer name = ByteBuffer.allocate(LOCKED_BYTE);
            requireNonNull(held).read(name, 0);
            Path stale = Path.of(UTF_8.decode(name.flip()).toString());
            if (stale.endsWith(SOCKET)
                    && Files.readAttributes(stale, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                            .isOther()) {
                remove(stale);
            }
        } catch (IOException | InvalidPathException goneAlready) {
            // The usual case: the last window closed in good order.
        }
    }

    private static void remove(Path socket) throws IOException {
        Files.deleteIfExists(socket);
        Files.deleteIfExists(requireNonNull(socket.getParent()));
    }

    private void handOver(List<Path> images) throws IOException {
        try (SocketChannel channel = SocketChannel.open(java.net.UnixDomainSocketAddress.of(Files.readString(file)))) {
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            out.writeInt(PROTOCOL);
            out.writeInt(images.size());
            for (Path image : images) {
                out.writeUTF(image.toUri().toString());
            }
            if (Channels.newInputStream(channel).read() != PROTOCOL) {
                throw new IOException("The window did not take the images.");
            }
        }
    }

    private static void accept(ServerSocketChannel listening, Consumer<List<Path>> receiver) {
        while (listening.isOpen()) {
            try (SocketChannel channel = listening.accept()) {
                DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
                if (in.readInt() == PROTOCOL) {
                    List<Path> images = new ArrayList<>();
                    for (int left = in.readInt(); left > 0; left--) {
                        images.add(Path.of(java.net.URI.create(in.readUTF())));
                    }
                    receiver.accept(images);
                    Channels.newOutputStream(channel).write(PROTOCOL);
                }
            } catch (IOException | IllegalArgumentException gone) {
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }
}
