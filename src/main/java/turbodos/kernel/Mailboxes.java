package turbodos.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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

    private static final class Letter {
        final int from;
        final int to;
        final byte[] record;

        Letter(int from, int to, byte[] record) {
            this.from = from;
            this.to = to;
            this.record = record;
        }
    }

    private record Box(int processor) {
        @Override
        public String toString() {
            return "a record from the network";
        }
    }

    private final MasterLock lock;
    private final List<Letter> letters = new ArrayList<>();
    private volatile @Nullable Carrier carrier;

    Mailboxes(MasterLock lock) {
        this.lock = lock;
    }

    public void carrier(@Nullable Carrier now) {
        carrier = now;
    }

    /** False if there is no such processor, or too many records wait for it. */
    public boolean deliver(int from, int to, byte[] record) {
        return to >= 0
                && to <= Slaves.MOST
                && lock.call(() -> {
                    if (letters.stream().filter(letter -> letter.to == to).count() == ROOM) {
                        return false;
                    }
                    letters.add(new Letter(from, to, record.clone()));
                    lock.changed();
                    return true;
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
                return processor < FAR
                        ? deliver(caller.slave(), processor, record)
                        : link != null && link.send(caller, processor - FAR, record);
            }

            @Override
            public boolean receive(int processor, byte[] record) {
                if (!present || !caller.loggedOn() || (processor != ANY && (processor & ~FAR) > Slaves.MOST)) {
                    return false;
                }
                Supplier<Optional<Letter>> next = () -> letters.stream()
                        .filter(letter -> letter.to == caller.slave() && (processor == ANY || letter.from == processor))
                        .findFirst();
                lock.run(() -> {
                    lock.await(caller, new Box(caller.slave()), () -> next.get().isPresent());
                    Letter letter = next.get().orElseThrow();
                    letters.remove(letter);
                    System.arraycopy(letter.record, 0, record, 0, record.length);
                });
                return true;
            }
        };
    }
}
