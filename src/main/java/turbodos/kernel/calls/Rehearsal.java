package turbodos.kernel.calls;

import turbodos.kernel.console.Vectors;
import turbodos.kernel.system.Resident;
import turbodos.z80.Z80;

/**
 * Tries out, on a copy of the processor, what a polling program would do with a key. One that would echo it, or ask for
 * a line, is at a prompt, however busily it stirs its random numbers meanwhile.
 */
final class Rehearsal {
    private static final int KEY = '7';
    private static final int MOST_CALLS = 8;
    private static final int MOST_T_STATES = 50_000;

    private final Z80 cpu;
    private boolean taken;

    /** The processor has just trapped for a poll. */
    Rehearsal(Z80 real) {
        cpu = new Z80(real.memory().clone());
        cpu.setA(real.a());
        cpu.setF(real.f());
        cpu.setBc(real.bc());
        cpu.setDe(real.de());
        cpu.setHl(real.hl());
        cpu.setAf2(real.af2());
        cpu.setBc2(real.bc2());
        cpu.setDe2(real.de2());
        cpu.setHl2(real.hl2());
        cpu.setIx(real.ix());
        cpu.setIy(real.iy());
        cpu.setSp(real.sp());
        cpu.setPc(real.pc() - 1);
    }

    boolean takesKeyAsInput() {
        Frame frame = new Frame(cpu);
        for (int calls = 0; calls < MOST_CALLS; calls++) {
            cpu.run(MOST_T_STATES);
            int trap = cpu.halted() ? cpu.pc() - 1 : 0;
            cpu.resume();
            int function = trap == Resident.CALL_5 ? frame.c() : -1;
            int entry = trap >= Resident.BIOS_TRAPS ? (trap - Resident.BIOS_TRAPS) / 2 : -1;
            if (function == 11 || entry == Vectors.STATUS || (function == 6 && frame.e() == 0xFE)) {
                answer(frame, Frame.yes(!taken));
            } else if (!taken && (function == 1 || entry == Vectors.INPUT || (function == 6 && frame.e() == 0xFF))) {
                answer(frame, KEY);
                taken = true;
            } else {
                int shown = entry == Vectors.OUTPUT ? frame.c() : function == 2 || function == 6 ? frame.e() : 0;
                return function == 10 || (taken && shown == KEY);
            }
        }
        return false;
    }

    private void answer(Frame frame, int value) {
        frame.result(value);
        cpu.setF(value == 0 ? 0x44 : 0);
    }
}
