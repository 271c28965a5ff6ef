package turbodos.kernel.net;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import turbodos.kernel.print.PrinterDevice;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.TimeSource;

/** A printer that hands each job to a queue of the linked master. */
final class LinkedPrinter implements PrinterDevice {
    private static final int CHUNK = 1024;

    private final Link link;
    private final int queue;
    private final Caller caller;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    LinkedPrinter(Link link, int queue, TimeSource time) {
        this.link = link;
        this.queue = queue;
        caller = new Caller("a printer", Caller.NO_SLAVE, new Signals(time));
    }

    @Override
    public void begin(String job, String owner) {
        held.reset();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        held.write(bytes, offset, length);
        if (held.size() >= CHUNK) {
            sendHeld();
        }
    }

    @Override
    public void end() throws IOException {
        try {
            sendHeld();
            send(new LinkMessage(LinkMessage.END_JOB));
        } finally {
            link.hangUp(caller);
        }
    }

    private void sendHeld() throws IOException {
        byte[] bytes = held.toByteArray();
        held.reset();
        send(new LinkMessage(LinkMessage.PRINT).number(queue).bytes(bytes));
    }

    private void send(LinkMessage message) throws IOException {
        caller.signals().enter();
        try {
            if (link.request(caller, message).getInt() != LinkMessage.DONE) {
                throw new IOException("the workstation at " + link + " cannot spool the job");
            }
        } finally {
            caller.signals().leave();
        }
    }
}
