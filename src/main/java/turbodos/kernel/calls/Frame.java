package turbodos.kernel.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.z80.Z80;

/** The registers and memory of a call. Addresses wrap at 64K, so no pointer can reach outside. */
final class Frame {
    /** A handler's result when it has set the registers itself. */
    static final int SET = -1;

    static final int FAILED = 0xFF;
    static final int DEFAULT_DMA = 0x80;

    final Z80 cpu;
    private final byte[] memory;
    int dma = DEFAULT_DMA;

    Frame(Z80 cpu) {
        this.cpu = cpu;
        memory = cpu.memory();
    }

    static int ok(boolean done) {
        return done ? 0 : FAILED;
    }

    static int yes(boolean answer) {
        return answer ? 0xFF : 0;
    }

    int b() {
        return cpu.bc() >> 8;
    }

    int c() {
        return cpu.bc() & 0xFF;
    }

    int d() {
        return cpu.de() >> 8;
    }

    int e() {
        return cpu.de() & 0xFF;
    }

    int de() {
        return cpu.de();
    }

    int hl() {
        return cpu.hl();
    }

    /** The usual result: HL, with A=L and B=H. */
    void result(int value) {
        result(value & 0xFF, value);
    }

    /** A result whose A differs from its L. */
    int result(int a, int hl) {
        cpu.setA(a);
        cpu.setHl(hl);
        cpu.setBc((hl & 0xFF00) | c());
        return SET;
    }

    int peek(int address) {
        return memory[address & 0xFFFF] & 0xFF;
    }

    void poke(int address, int value) {
        memory[address & 0xFFFF] = (byte) value;
    }

    int word(int address) {
        return peek(address) | peek(address + 1) << 8;
    }

    void word(int address, int value) {
        poke(address, value);
        poke(address + 1, value >> 8);
    }

    void read(int address, byte[] into) {
        int first = Math.min(into.length, memory.length - (address & 0xFFFF));
        System.arraycopy(memory, address & 0xFFFF, into, 0, first);
        System.arraycopy(memory, 0, into, first, into.length - first);
    }

    void write(int address, byte[] from) {
        int first = Math.min(from.length, memory.length - (address & 0xFFFF));
        System.arraycopy(from, 0, memory, address & 0xFFFF, first);
        System.arraycopy(from, first, memory, 0, from.length - first);
    }

    Fcb fcb(int address) {
        Fcb fcb = new Fcb();
        read(address, fcb.bytes());
        return fcb;
    }

    /** Text after a length byte. */
    String counted(int address) {
        byte[] text = new byte[peek(address)];
        read(address + 1, text);
        return new String(text, ISO_8859_1);
    }

    /** Puts a length byte and text at the DMA address, cut to one record; the length. */
    int countedToDma(String text) {
        String cut = text.substring(0, Math.min(text.length(), FileCalls.RECORD - 1));
        poke(dma, cut.length());
        write(dma + 1, cut.getBytes(ISO_8859_1));
        return cut.length();
    }
}
