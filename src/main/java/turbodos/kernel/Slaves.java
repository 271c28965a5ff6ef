package turbodos.kernel;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import turbodos.kernel.system.SystemModule;

/** The slaves that are running, numbered from 1. */
public final class Slaves {
    public static final int MOST = 16;

    /** No slave can be added; the message says why. */
    public static final class Unavailable extends IOException {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super(reason);
        }
    }

    private final Master master;
    private final ConcurrentNavigableMap<Integer, Processor> running = new ConcurrentSkipListMap<>();

    /** When each slave may next try a log-on. It outlives the slave, so that neither a reset nor a new call helps. */
    private final Map<Integer, Long> nextLogOn = new ConcurrentHashMap<>();

    private boolean stopped;

    Slaves(Master master) {
        this.master = master;
    }

    /** Makes a slave under the lowest free number. The caller starts it. */
    public Processor add(Processor.Setup setup) throws Unavailable {
        boolean multiUser = running.isEmpty()
                || master.startup()
                        .boot()
                        .map(system -> system.has(SystemModule.SLVMGR))
                        .orElse(true);
        synchronized (this) {
            if (stopped) {
                throw new Unavailable("The workstation is shutting down.");
            }
            if (!multiUser) {
                throw new Unavailable("This is a single-user system. Generate one with SLVMGR to have more terminals.");
            }
            for (int number = 1; number <= MOST; number++) {
                if (!running.containsKey(number)) {
                    Processor slave = new Processor(master, number, setup);

                    running.put(number, slave);
                    return slave;
                }
            }
        }
        throw new Unavailable("All " + MOST + " slaves are in use. Close a terminal first.");
    }

    public List<Processor> all() {
        return List.copyOf(running.values());
    }

    Map<Integer, Long> nextLogOn() {
        return nextLogOn;
    }

    void remove(Processor slave) {
        running.remove(slave.number(), slave);
    }

    void stopAll() {
        synchronized (this) {
            stopped = true;
        }
        List<Processor> slaves = all();
        slaves.forEach(Processor::stop);
        slaves.forEach(slave -> slave.join(3000));
    }
}
