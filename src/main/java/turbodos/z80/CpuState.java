package turbodos.z80;

/** A Z80's registers and its way to memory. Getters give unsigned values; setters keep the bits that fit. */
public abstract class CpuState {
    public static final int MEMORY_SIZE = 0x10000;

    final byte[] memory;
    final Ports ports;

    // B and C are mostly used singly, DE and HL mostly as pairs; each is stored the way it is used.
    int a;
    int f;
    int b;
    int c;
    int de;
    int hl;
    int ix;
    int iy;
    /** SP, PC and MEMPTR may run past 16 bits: every use masks them. */
    int sp;

    int pc;
    /** The hidden address latch, which shows in the flags of BIT n,(HL). */
    int memptr;

    int af2;
    int bc2;
    int de2;
    int hl2;
    int i;
    /** Opcode fetches so far. R is the low seven bits of this under {@link #refreshTop}. */
    int fetches;

    int refreshTop;
    int interruptMode;
    boolean iff1;
    boolean iff2;
    boolean halted;
    /** The latest opcode, with CB or ED in the high byte. SCF, CCF and interrupts depend on what came just before. */
    int last;

    /** Counts up to zero, where a slice of a run ends. It is a sum of {@link Timing} costs. */
    int clock;
    /** The length of the current slice in T-states. */
    int slice;

    CpuState(byte[] memory, Ports ports) {
        if (memory.length != MEMORY_SIZE) {
            throw new IllegalArgumentException("A Z80 needs 65,536 bytes of memory, not " + memory.length);
        }
        this.memory = memory;
        this.ports = ports;
    }

    /** The memory itself, not a copy. */
    public final byte[] memory() {
        return memory;
    }

    public final int a() {
        return a;
    }

    public final int f() {
        return f;
    }

    public final int af() {
        return a << 8 | f;
    }

    public final int bc() {
        return b << 8 | c;
    }

    public final int de() {
        return de;
    }

    public final int hl() {
        return hl;
    }

    public final int ix() {
        return ix;
    }

    public final int iy() {
        return iy;
    }

    public final int sp() {
        return sp & 0xFFFF;
    }

    public final int pc() {
        return pc & 0xFFFF;
    }

    public final int af2() {
        return af2;
    }

    public final int bc2() {
        return bc2;
    }

    public final int de2() {
        return de2;
    }

    public final int hl2() {
        return hl2;
    }

    public final int i() {
        return i;
    }

    public final int r() {
        return refreshTop | (fetches & 0x7F);
    }

    public final int interruptMode() {
        return interruptMode;
    }

    public final boolean iff1() {
        return iff1;
    }
    /** Whether a HALT has executed and nothing has woken the processor since. PC is after the HALT. */
    public final boolean halted() {
        return halted;
    }

    public final void setA(int value) {
        a = value & 0xFF;
    }

    public final void setF(int value) {
        f = value & 0xFF;
    }

    public final void setAf(int value) {
        a = value >> 8 & 0xFF;
        f = value & 0xFF;
    }

    public final void setBc(int value) {
        b = value >> 8 & 0xFF;
        c = value & 0xFF;
    }

    public final void setDe(int value) {
        de = value & 0xFFFF;
    }

    public final void setHl(int value) {
        hl = value & 0xFFFF;
    }

    public final void setIx(int value) {
        ix = value & 0xFFFF;
    }

    public final void setIy(int value) {
        iy = value & 0xFFFF;
    }

    public final void setSp(int value) {
        sp = value & 0xFFFF;
    }

    public final void setPc(int value) {
        pc = value & 0xFFFF;
    }

    public final void setAf2(int value) {
        af2 = value & 0xFFFF;
    }

    public final void setBc2(int value) {
        bc2 = value & 0xFFFF;
    }

    public final void setDe2(int value) {
        de2 = value & 0xFFFF;
    }

    public final void setHl2(int value) {
        hl2 = value & 0xFFFF;
    }

    public final void setI(int value) {
        i = value & 0xFF;
    }

    public final void setR(int value) {
        fetches = value & 0x7F;
        refreshTop = value & 0x80;
    }
    /** Sets both interrupt flip-flops, as EI and DI do. */
    public final void setIff1(boolean enabled) {
        iff1 = enabled;
        iff2 = enabled;
    }

    /** B, C, D, E, H, L, (HL) or A, by its three-bit code in an opcode. */
    final int register(int code) {
        return switch (code & 7) {
            case 0 -> b;
            case 1 -> c;
            case 2 -> de >> 8;
            case 3 -> de & 0xFF;
            case 4 -> hl >> 8;
            case 5 -> hl & 0xFF;
            case 6 -> read(hl);
            default -> a;
        };
    }

    final void setRegister(int code, int value) {
        switch (code & 7) {
            case 0 -> b = value;
            case 1 -> c = value;
            case 2 -> de = value << 8 | (de & 0xFF);
            case 3 -> de = (de & 0xFF00) | value;
            case 4 -> hl = value << 8 | (hl & 0xFF);
            case 5 -> hl = (hl & 0xFF00) | value;
            case 6 -> write(hl, value);
            default -> a = value;
        }
    }

    /** BC, DE, HL or SP, by its two-bit code in an opcode. */
    final int pair(int code) {
        return switch (code & 3) {
            case 0 -> bc();
            case 1 -> de;
            case 2 -> hl;
            default -> sp();
        };
    }

    final void setPair(int code, int value) {
        switch (code & 3) {
            case 0 -> setBc(value);
            case 1 -> de = value;
            case 2 -> hl = value;
            default -> sp = value;
        }
    }

    // The main loop passes its own reference to the memory. HotSpot drops the bounds check after a mask of length - 1.

    static int read(byte[] m, int address) {
        return m[address & (m.length - 1)] & 0xFF;
    }

    static void write(byte[] m, int address, int value) {
        m[address & (m.length - 1)] = (byte) value;
    }

    static int word(byte[] m, int address) {
        return (char) (m[(address + 1) & (m.length - 1)] << 8 | (m[address & (m.length - 1)] & 0xFF));
    }

    static void writeWord(byte[] m, int address, int value) {
        m[address & (m.length - 1)] = (byte) value;
        m[(address + 1) & (m.length - 1)] = (byte) (value >> 8);
    }

    final int read(int address) {
        return read(memory, address);
    }

    final void write(int address, int value) {
        write(memory, address, value);
    }

    final void push(byte[] m, int value) {
        writeWord(m, sp -= 2, value);
    }

    final int pop(byte[] m) {
        return word(m, (sp += 2) - 2);
    }

    final int fetch() {
        return read(memory, pc++);
    }

    final int fetchWord() {
        return word(memory, (pc += 2) - 2);
    }

    /** LD A,(BC), LD A,(DE) or LD A,(nn). */
    final void loadA(byte[] m, int address) {
        a = read(m, address);
        memptr = address + 1;
    }

    /** LD (BC),A, LD (DE),A or LD (nn),A. */
    final void storeA(byte[] m, int address) {
        write(m, address, a);
        memptr = a << 8 | ((address + 1) & 0xFF);
    }

    /** LD rr,(nn). */
    final int loadWord(byte[] m, int address) {
        memptr = address + 1;
        return word(m, address);
    }

    /** LD (nn),rr. */
    final void storeWord(byte[] m, int address, int value) {
        memptr = address + 1;
        writeWord(m, address, value);
    }

    /** The T-states left in the slice; negative once it has overrun. */
    final int spare() {
        return -(clock >> Timing.SHIFT);
    }

    /** Makes the current instruction the last of the slice. */
    final void endSlice() {
        slice -= spare();
        clock &= Timing.FETCH_MASK;
    }

    /** Brings R up to date. */
    final void countFetches() {
        fetches += clock & Timing.FETCH_MASK;
        clock &= ~Timing.FETCH_MASK;
    }
}
