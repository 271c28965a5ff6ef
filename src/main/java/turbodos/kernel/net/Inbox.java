package turbodos.kernel.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;

/** The messages of one channel, read by a thread of their own, so that a wait for one can be aborted. */
final class Inbox {
    private static final long GRACE_NANOS = 1_000_000_000;
    private static final long LOOK_NANOS = 1_000_000;

    private final Queue<byte[]> messages = new ArrayBlockingQueue<>(4);
    private volatile @Nullable IOException failure;

    /** Reads until the channel fails, and then calls the given action. */
    void fill(LinkChannel channel, Signals waiter, Runnable whenBroken) {
        try {
            while (messages.offer(channel.receive())) {
                waiter.wake();
            }
            throw new IOException("the other workstation does not wait for answers");
        } catch (IOException broken) {
            failure = broken;
            Listener.drop(channel);
            whenBroken.run();
            waiter.wake();
        }
    }

    boolean broken() {
        return failure != null;
    }

    /**
     * The reply to a request. A stop ends the wait only if the reply is slow, so that a program that is being ended can
     * still close and delete its files there. The stop stays pending.
     */
    ByteBuffer takeReply(Signals waiter) throws IOException {
        try {
            return take(waiter);
        } catch (Unwind stop) {
            long end = System.nanoTime() + GRACE_NANOS;
            while (!settled()) {
                if (System.nanoTime() - end > 0) {
                    throw stop;
                }
                LockSupport.parkNanos(LOOK_NANOS);
            }
            return take(waiter);
        }
    }

    private boolean settled() {
        return !messages.isEmpty() || broken();
    }

    ByteBuffer take(Signals waiter) throws IOException {
        waiter.await(this::settled);
        byte[] message = messages.poll();
        if (message == null) {
            throw new IOException("the link broke", failure);
        }
        return ByteBuffer.wrap(message);
    }
}
