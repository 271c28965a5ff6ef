package turbodos.kernel.comm;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Threads;

/** An open line, with a queue and a thread for each direction. */
final class Connection {
    private static final int QUEUE = 4096;
    private static final int STOP = -1;

    private final CommLine line;
    private final BlockingQueue<Integer> received = new ArrayBlockingQueue<>(QUEUE);
    private final BlockingQueue<Integer> toSend = new LinkedBlockingQueue<>();
    private final Set<Signals> waiters = new CopyOnWriteArraySet<>();
    private final Thread sender;
    private volatile boolean hungUp;
    private volatile boolean broken;

    Connection(CommLine line) {
        this.line = line;
        Threads.start("comm in", this::receive);
        sender = Threads.start("comm out", this::send);
    }

    CommLine line() {
        return line;
    }

    boolean ready() {
        return !received.isEmpty();
    }

    /** Whether the other end has stopped sending. */
    boolean hungUp() {
        return hungUp;
    }

    /** The next byte; -1 once the other end has hung up. */
    int read(Signals signals) {
        while (true) {
            await(signals, () -> ready() || hungUp);
            boolean last = hungUp;
            Integer b = received.poll();
            if (b != null || last) {
                return b == null ? -1 : b;
            }
        }
    }

    void write(Signals signals, int b) {
        await(signals, () -> toSend.size() < QUEUE || broken);
        if (!broken) {
            toSend.add(b);
        }
    }

    /** Sends what is left, if the line takes it soon, and closes. */
    void close() throws IOException {
        toSend.add(STOP);
        Threads.join(sender, 2000);
        line.close();
        received.clear();
    }

    private void await(Signals signals, BooleanSupplier ready) {
        if (ready.getAsBoolean()) {
            return;
        }
        waiters.add(signals);
        try {
            signals.await(ready);
        } finally {
            waiters.remove(signals);
        }
    }

    private void receive() {
        try {
            InputStream in = line.in();
            for (int b = in.read(); b >= 0; b = in.read()) {
                received.put(b);
                waiters.forEach(Signals::wake);
            }
        } catch (IOException | InterruptedException closed) {
            broken = true;
        }
        hungUp = true;
        waiters.forEach(Signals::wake);
    }

    private void send() {
        try {
            OutputStream out = new BufferedOutputStream(line.out());
            for (int b = toSend.take(); b != STOP; b = toSend.take()) {
                out.write(b);
                if (toSend.isEmpty()) {
                    out.flush();
                }
                waiters.forEach(Signals::wake);
            }
            out.flush();
        } catch (IOException | InterruptedException closed) {
            broken = true;
            waiters.forEach(Signals::wake);
        }
    }
}
