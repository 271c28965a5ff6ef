package turbodos.kernel.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.LockMode;
import turbodos.kernel.files.RemoteDrive;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.volume.VolumeInfo;

/** A drive of the linked master. */
final class LinkedDrive implements RemoteDrive {
    private final Link link;
    private final int here;
    private final int there;

    /** Those who were using record locks when the link broke. They must not go on as if they still held them. */
    private final Set<Caller> lostLocks = ConcurrentHashMap.newKeySet();

    /** Those who have made a file call here with record locks on. */
    private final Set<Caller> locking = ConcurrentHashMap.newKeySet();

    LinkedDrive(Link link, int here, int there) {
        this.link = link;
        this.here = here;
        this.there = there;
    }

    @Override
    public String name() {
        return (char) ('A' + there) + ": at " + link;
    }

    @Override
    public int call(Caller caller, LockMode mode, FileFunction function, Fcb fcb, byte[] record) {
        if (lostLocks.contains(caller)) {
            throw DiskFault.notReady(
                    here,
                    "The link to " + link
                            + " broke, and this program's record locks were freed. Abort, and run it again.");
        }
        byte driveByte = fcb.bytes()[0];
        byte[] sent = fcb.bytes().clone();
        sent[0] = driveByte == '?' ? driveByte : 0;
        LinkMessage request = new LinkMessage(LinkMessage.FILE)
                .number(caller.user(), there)
                .text(caller.standing().name())
                .text(caller.program())
                .text(mode.name())
                .number(function.number())
                .bytes(sent)
                .bytes(record);
        if (mode != LockMode.NONE) {
            locking.add(caller);
        }
        ByteBuffer reply = exchange(caller, request);
        int result = reply.getInt();
        System.arraycopy(LinkMessage.readBytes(reply), 1, fcb.bytes(), 1, Fcb.LENGTH - 1);
        System.arraycopy(LinkMessage.readBytes(reply), 0, record, 0, FileCalls.RECORD);
        String refusal = LinkMessage.readText(reply);
        if (!refusal.isEmpty()) {
            caller.refuse(refusal);
        }
        return result;
    }

    @Override
    public VolumeInfo info(Caller caller) {
        return LinkMessage.readInfo(exchange(caller, new LinkMessage(LinkMessage.INFO).number(there)));
    }

    @Override
    public void release(Caller caller, boolean files) {
        lostLocks.remove(caller);
        locking.remove(caller);
        boolean keep = false;
        try {
            // Hanging up would free them too, but the next command must find them free already.
            if (link.connected(caller)) {
                link.request(caller, new LinkMessage(LinkMessage.RELEASE).number(files ? 1 : 0));
            }
            keep = !files;
        } catch (IOException | Unwind ended) {
            caller.refuse("The link to " + link + " ended.");
        } finally {
            if (!keep) {
                link.hangUp(caller);
            }
        }
    }

    private ByteBuffer exchange(Caller caller, LinkMessage request) {
        boolean mayHoldLocks = locking.contains(caller) && link.connected(caller);
        ByteBuffer reply;
        try {
            reply = link.request(caller, request);
        } catch (IOException broken) {
            if (mayHoldLocks) {
                lostLocks.add(caller);
            }
            throw DiskFault.notReady(here, link.explain(broken));
        }
        if (reply.getInt() == LinkMessage.DONE) {
            return reply;
        }
        throw new DiskFault(
                DiskFault.Kind.valueOf(LinkMessage.readText(reply)),
                here,
                reply.getInt(),
                reply.getInt(),
                LinkMessage.readText(reply));
    }
}
