package turbodos.z80;

/** An NMOS Zilog Z80 on 64K of flat memory. It runs only inside {@link #run}; interrupts arrive between runs. */
public final class Z80 extends CpuDispatch {

    private static final int EI = 0xFB;
    private static final int PREFIX = 0xDD;
    private static final int CALL = 0xCD;
    private static final int LD_A_I = 0xED57;
    private static final int LD_A_R = 0xED5F;

    /** A processor with nothing on its ports. The memory has 65,536 bytes and stays the caller's. */
    public Z80(byte[] memory) {
        this(memory, Ports.UNCONNECTED);
    }

    public Z80(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /**
     * Runs until at least {@code budget} T-states have passed or a HALT has executed, so a budget of 1 is one
     * instruction. A processor that is already halted idles the budget away.
     *
     * @return the T-states used
     */
    public long run(long budget) {
        if (halted && budget > 0) {
            return idle(budget);
        }
        long used = 0;
        while (used < budget && !halted) {
            boolean training = CpuTrainer.active();
            int states = runSlice((int) Math.min(budget - used, training ? CpuTrainer.SLICE : Timing.MAX_SLICE));
            if (training) {
                CpuTrainer.match(states);
            }
            used += states;
        }
        return used;
    }

    int runSlice(int states) {
        slice = states;
        clock = -states * Timing.T_STATE;
        execute();
        countFetches();
        return slice - spare();
    }

    private long idle(long budget) {
        long nops = Math.min((budget - 1) / 4 + 1, Long.MAX_VALUE / 4);
        fetches += (int) nops;
        return nops * 4;
    }

    /** Goes on after a HALT. */
    public void resume() {
        halted = false;
    }

    /** Returns to the state of a new processor: every register zero, interrupts off, mode 0. Memory stays. */
    public void reset() {
        a = f = b = c = de = hl = ix = iy = sp = pc = 0;
        af2 = bc2 = de2 = hl2 = i = memptr = interruptMode = last = 0;
        setR(0);
        setIff1(false);
        halted = false;
    }

    /**
     * Offers a maskable interrupt. A device that is refused should offer it again after the next instruction.
     *
     * @param bus what the device puts on the data bus: in mode 0 an RST, or a CALL and its address; in mode 2 the low
     *     byte of the vector's address. An undriven bus reads FFH.
     * @return the T-states that accepting took, or 0 if interrupts are off or were turned on only just now
     */
    public int interrupt(int... bus) {
        if (!iff1 || last == EI || last == PREFIX) {
            return 0;
        }
        int data = bus.length == 0 ? 0xFF : bus[0] & 0xFF;
        boolean call = data == CALL && bus.length == 3;
        if (interruptMode == 0 && !call && (data & 0xC7) != 0xC7) {
            throw new IllegalArgumentException("In interrupt mode 0 a device must supply an RST or a whole CALL");
        }
        // On the NMOS part, LD A,I and LD A,R see IFF2 already cleared by the interrupt that follows them.
        if (last == LD_A_I || last == LD_A_R) {
            f &= ~FlagBits.P;
        }
        iff2 = false;
        acknowledge();
        pc = memptr = switch (interruptMode) {
            case 0 -> call ? (bus[2] & 0xFF) << 8 | (bus[1] & 0xFF) : data & 0x38;
            case 1 -> 0x38;
            default -> word(memory, i << 8 | data);
        };
        return interruptMode == 2 || (interruptMode == 0 && call) ? 19 : 13;
    }

    /** Takes a non-maskable interrupt and returns its T-states. */
    public int nonMaskableInterrupt() {
        acknowledge();
        pc = memptr = 0x66;
        return 11;
    }

    private void acknowledge() {
        halted = false;
        iff1 = false;
        last = 0;
        fetches++;
        push(memory, pc);
    }
}
