package turbodos.commands.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Drives that other users are kept off until this is closed. Their buffers are written and freed at both ends. */
public final class LockedDrives implements AutoCloseable {
    private final Invocation call;
    private final List<Integer> locked = new ArrayList<>();

    private LockedDrives(Invocation call) {
        this.call = call;
    }

    /** Locks all of them or none. */
    public static LockedDrives lock(Invocation call, Collection<Integer> drives) {
        LockedDrives held = new LockedDrives(call);
        for (int drive : drives) {
            if (!call.disks().lock(drive)) {
                CommandFailure refusal =
                        call.refused("Cannot lock drive " + Wording.letter(drive), "It is in use. Try again later.");
                String others = call.disks().usedBy(drive);
                held.close();
                throw others.isEmpty()
                        ? refusal
                        : new CommandFailure("Drive " + Wording.drive(drive) + " is in use by " + others
                                + ". Try again when it is free.");
            }
            held.locked.add(drive);
        }
        held.flush();
        return held;
    }

    /** Writes and frees the buffers, and waits for Return while the person changes disks. */
    public void awaitChange(String request) {
        flush();
        call.ask(request + ", then press Return: ");
        flush();
    }

    /** Writes and frees the buffers. */
    public void flush() {
        for (int drive : locked) {
            call.disks().flush(drive, true);
        }
    }

    @Override
    public void close() {
        call.system().shell().tidy(() -> locked.forEach(call.disks()::unlock));
    }
}
