package turbodos.kernel.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import turbodos.kernel.Mailboxes;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.TimeSource;
import turbodos.kernel.process.Unwind;

/** Fetches the records that the linked master's processors send to ours, since only our side can connect. */
final class MailCollector {
    private static final long PAUSE_NANOS = 1_000_000_000L;
    private final Link link;
    private final Mailboxes mailboxes;
    private final Caller caller = new Caller("the mail", Caller.NO_SLAVE, new Signals(TimeSource.HOST));

    MailCollector(Link link, Mailboxes mailboxes) {
        this.link = link;
        this.mailboxes = mailboxes;
    }

    void start() {
        Threads.start("link mail", this::collect);
    }

    void stop() {
        caller.signals().raise(Unwind.Reason.SHUTDOWN);
    }

    private void collect() {
        caller.signals().enter();
        try {
            while (true) {
                collectOne();
            }
        } catch (Unwind stopped) {
            link.hangUp(caller);
        } finally {
            caller.signals().leave();
        }
    }

    private void collectOne() {
        try {
            ByteBuffer reply =
                    link.request(caller, new LinkMessage(LinkMessage.COLLECT)).position(Integer.BYTES);
            int from = Mailboxes.FAR + reply.getInt();
            int to = reply.getInt();
            byte[] record = LinkMessage.readBytes(reply);
            while (!mailboxes.deliver(from, to, record)) {
                caller.signals().sleep(PAUSE_NANOS);
            }
        } catch (IOException down) {
            caller.signals().sleep(PAUSE_NANOS);
        }
    }
}
