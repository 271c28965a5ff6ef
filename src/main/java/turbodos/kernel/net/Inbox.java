package turbodos.kernel.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.process.Signals;

/** The messages of one channel, read by a thread of their own, so that a wait for one can be aborted. */
final class Inbox {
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

    ByteBuffer take(Signals waiter) throws IOException {
        waiter.await(() -> !messages.isEmpty() || broken());
        byte[] message = messages.poll();
        if (message == null) {
            throw new IOException("the link broke", failure);
        }
        return ByteBuffer.wrap(message);
    }
}
