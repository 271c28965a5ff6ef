package turbodos.kernel.calls;

import java.util.Arrays;
import turbodos.z80.Z80;

/**
 * Tells a program that polls the keyboard while idle from one that polls while it computes, by the work between polls.
 *
 * <p>If registers and memory come round to the very same state, nothing but a key can ever change anything: the
 * program is waiting. (Snapshots at doubling distances find a cycle of any length.) If they do not, but only a counter or
 * two changes, it is spinning: provided that each poll follows the last within a few instructions, or that a {@link
 * Rehearsal} shows it to be at a prompt.
 */
final class IdleWatch {
    /** What a run of failed polls amounts to. */
    enum Verdict {
        WORKING,
        SPINNING,
        WAITING
    }

    private static final int FIRST_LOOK = 64;
    private static final int LONGEST_STRIDE = 1 << 17;
    private static final int SPIN_T_STATES = 600;
    private static final int SPIN_BYTES = 6;

    /** A program that works this long without any I/O may want a key after all, as a slow loop with a seed does. */
    private static final int PATIENCE = 1 << 22;

    private final Z80 cpu;
    private final byte[] memory;
    private byte[] snapshot = new byte[0];
    private long registers;
    private long indexes;
    private long alternates;
    private long polls;
    private long lookAt = FIRST_LOOK;
    private long pollsAtSnapshot;
    private long clockAtSnapshot;
    private long clockAtFirstPoll;
    private int lastDifference;
    private Verdict verdict = Verdict.WORKING;
    private boolean watchesOutside;

    IdleWatch(Z80 cpu) {
        this.cpu = cpu;
        memory = cpu.memory();
    }

    /** Any I/O, or a key. */
    void activity() {
        polls = 0;
        pollsAtSnapshot = 0;
        lookAt = FIRST_LOOK;
        verdict = Verdict.WORKING;
        watchesOutside = false;
    }

    /** The program has asked about something that changes by itself, such as the time or a comm line. */
    void lookedOutside() {
        watchesOutside = true;
    }

    boolean polled() {
        return polls > 0;
    }

    boolean impatient() {
        return polls % PATIENCE == 0;
    }

    /** The T-states since the last I/O; 0 if the program may be waiting for something other than a key. */
    long quietFor(long clock) {
        return watchesOutside ? 0 : clock - clockAtFirstPoll;
    }

    Verdict verdict() {
        return verdict;
    }

    /** A poll that found no key. */
    Verdict poll(long clock) {
        if (++polls == 1) {
            clockAtFirstPoll = clock;
        }
        if (pollsAtSnapshot > 0 && sameState()) {
            verdict = watchesOutside ? Verdict.SPINNING : Verdict.WAITING;
        } else if (polls >= lookAt) {
            boolean tight = clock - clockAtSnapshot < (polls - pollsAtSnapshot) * SPIN_T_STATES;
            boolean spinning =
                    pollsAtSnapshot > 0 && fewDifferences() && (tight || new Rehearsal(cpu).takesKeyAsInput());
            verdict = spinning ? Verdict.SPINNING : Verdict.WORKING;
            takeSnapshot(clock);
        }
        return verdict;
    }

    private void takeSnapshot(long clock) {
        if (snapshot.length == 0) {
            snapshot = new byte[memory.length];
        }
        System.arraycopy(memory, 0, snapshot, 0, memory.length);
        registers = pack(cpu.a() << 8 | cpu.f(), cpu.bc(), cpu.de(), cpu.hl());
        indexes = pack(cpu.ix(), cpu.iy(), cpu.sp(), cpu.pc());
        alternates = pack(cpu.af2(), cpu.bc2(), cpu.de2(), cpu.hl2());
        pollsAtSnapshot = polls;
        clockAtSnapshot = clock;
        lookAt = polls + Math.min(polls, LONGEST_STRIDE);
    }

    private boolean sameState() {
        // The byte that differed last time nearly always differs again, which spares a search of 64K.
        if (memory[lastDifference] != snapshot[lastDifference]
                || registers != pack(cpu.a() << 8 | cpu.f(), cpu.bc(), cpu.de(), cpu.hl())
                || indexes != pack(cpu.ix(), cpu.iy(), cpu.sp(), cpu.pc())
                || alternates != pack(cpu.af2(), cpu.bc2(), cpu.de2(), cpu.hl2())) {
            return false;
        }
        int difference = Arrays.mismatch(memory, snapshot);
        lastDifference = Math.max(0, difference);
        return difference < 0;
    }

    private boolean fewDifferences() {
        int from = 0;
        for (int count = 0; count <= SPIN_BYTES; count++) {
            int offset = Arrays.mismatch(memory, from, memory.length, snapshot, from, memory.length);
            if (offset < 0) {
                return true;
            }
            from += offset + 1;
        }
        return false;
    }

    private static long pack(int a, int b, int c, int d) {
        return (long) a << 48 | (long) b << 32 | (long) c << 16 | d;
    }
}
