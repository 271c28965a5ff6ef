package turbodos.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.calls.Network;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.MasterLock;

/**
 * Records on their way between processors (functions 118 to 120). A processor is 0 for the master, 1 to 16 for a
 * slave, and 80H more for one at the other end of the link.
 */
public final class Mailboxes {
    public static final int FAR = 0x80;

    private static final int ANY = 0xFF;
    private static final int ROOM = 64;

    /** The way to the linked master. */
    public interface Carrier {
        boolean send(Caller from, int to, byte[] record);

        void reset();
    }

    /** A record on its way. */
    @SuppressWarnings("ArrayRecordComponent") // Two letters with equal bytes are still two letters.
    public record Letter(int from, int to, byte[] record) {}

    private record Box(int processor) {
        @Override
        public String toString() {
            return "a record from the network";
        }
    }

    private final MasterLock lock;
    private final List<Letter> letters = new ArrayList<>();
    private volatile @Nullable Carrier carrier;
    private volatile boolean shared;

    Mailboxes(MasterLock lock) {
        this.lock = lock;
    }

    public void carrier(@Nullable Carrier now) {
        carrier = now;
    }

    /** While other masters may link to this one, records for far processors wait here for them. */
    public void shared(boolean now) {
        shared = now;
    }

    /** False if there is no such processor, or too many records wait for it. */
    public boolean deliver(int from, int to, byte[] record) {
        return (to & ~FAR) >= 0
                && (to & ~FAR) <= Slaves.MOST
                && lock.call(() -> {
                    if (letters.stream().filter(letter -> letter.to() == to).count() == ROOM) {
                        return false;
                    }
                    letters.add(new Letter(from, to, record.clone()));
                    lock.changed();
                    return true;
                });
    }

    /** Waits, for a linked master, until there is a record for one of its processors. */
    public Letter collect(Caller caller) {
        return take(caller, FAR, letter -> letter.to() >= FAR);
    }

    private Letter take(Caller caller, int box, Predicate<Letter> wanted) {
        return lock.call(() -> {
            lock.await(caller, new Box(box), () -> letters.stream().anyMatch(wanted));
            Letter letter = letters.stream().filter(wanted).findFirst().orElseThrow();
            letters.remove(letter);
            return letter;
        });
    }

    /** A caller's functions, which all fail in a system without the network module. */
    Network of(Caller caller, boolean present) {
        return new Network() {
            @Override
            public boolean reset() {
                if (!present || !caller.mayAdminister()) {
                    return false;
                }
                lock.run(letters::clear);
                Optional.ofNullable(carrier).ifPresent(Carrier::reset);
                return true;
            }

            @Override
            public boolean send(int processor, byte[] record) {
                if (!present || !caller.loggedOn()) {
                    return false;
                }
                Carrier link = carrier;
                boolean waitsHere = processor < FAR || (link == null && shared);
                return waitsHere
                        ? deliver(caller.slave(), processor, record)
                        : link != null && link.send(caller, processor - FAR, record);
            }

            @Override
            public boolean receive(int processor, byte[] record) {
                if (!present || !caller.loggedOn() || (processor != ANY && (processor & ~FAR) > Slaves.MOST)) {
                    return false;
                }
                Letter next = take(
                        caller,
                        caller.slave(),
                        letter -> letter.to() == caller.slave() && (processor == ANY || letter.from() == processor));
                System.arraycopy(next.record(), 0, record, 0, record.length);
                return true;
            }
        };
    }
}
