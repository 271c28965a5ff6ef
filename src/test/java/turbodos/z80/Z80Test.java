package turbodos.z80;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

class Z80Test {
    private static Z80 load(String source) {
        Assembly assembly = Assembler.assemble(source.replace('|', '\n'));
        assertThat(assembly.errors()).isEmpty();
        Z80 cpu = new Z80(new byte[Z80.MEMORY_SIZE]);
        System.arraycopy(assembly.code(), 0, cpu.memory(), assembly.origin(), assembly.code().length);
        cpu.setPc(0x100);
        return cpu;
    }

    private static List<Integer> state(Z80 cpu) {
        return List.of(
                cpu.af(),
                cpu.bc(),
                cpu.de(),
                cpu.hl(),
                cpu.ix(),
                cpu.iy(),
                cpu.sp(),
                cpu.pc(),
                cpu.af2(),
                cpu.hl2(),
                cpu.r(),
                cpu.memptr & 0xFFFF,
                cpu.last,
                Arrays.hashCode(cpu.memory()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ld a,7fh|add a,1; 8094; 14",
                "xor a|sub 1; FFBB; 11",
                "ld a,15h|add a,27h|daa; 4214; 18",
                "ld a,10h|cp 28h; 10BB; 14",
                "ld a,80h|neg; 8087; 15",
                "ld a,81h|rrca; C001; 11",
                "ld a,28h|or a|ld a,0|scf; 002D; 22",
                "xor a|cp 28h|scf; 0081; 15",
                "ld hl,8000h|ld bc,1|sbc hl,bc; 003E; 35",
                "ld ix,100h|ld a,(ix+1)|inc ixh|add a,ixh; 2320; 49",
                "ld b,3|x: inc a|djnz x; 0300; 53",
                "in a,(0); FF00; 11",
                "nop|nop|ld a,r; 0400; 17",
                "ld hl,100h|ld bc,9|ld a,9|cpir; 0946; 127"
            })
    void computesFlagsAndTakesItsTime(String source, String af, int states) {
        Z80 cpu = load(source + "|halt");
        assertThat(cpu.run(1000)).isEqualTo(states + 4);
        assertThat("%04X".formatted(cpu.af())).isEqualTo(af);
    }

    @Test
    void aHaltEndsTheRunUntilResumed() {
        Z80 cpu = load("halt|inc a|db 0ddh|halt|inc a");
        assertThat(cpu.run(Long.MAX_VALUE)).isEqualTo(4);
        assertThat(cpu.run(10)).isEqualTo(12);
        assertThat(List.of(cpu.pc(), cpu.r(), cpu.a())).containsExactly(0x101, 4, 0);
        cpu.resume();
        assertThat(cpu.run(100)).isEqualTo(12);
        assertThat(cpu.halted()).isTrue();
        assertThat(cpu.a()).isEqualTo(1);
    }

    /** Random memory brings every opcode, and block moves that run over themselves. */
    @Test
    void aLongRunEqualsItsSingleSteps() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] memory = new byte[Z80.MEMORY_SIZE];
            random.nextBytes(memory);
            for (int n = 0; n < 600; n++) {
                int at = random.nextInt(memory.length - 1);
                memory[at] = (byte) 0xED;
                memory[at + 1] = (byte) (n % 2 == 0 ? 0xB0 : 0xB8);
            }
            Z80 whole = new Z80(memory);
            Z80 stepped = new Z80(memory.clone());
            int budget = 1 + random.nextInt(400_000);
            long used = 0;
            while (used < budget && !stepped.halted()) {
                used += stepped.run(1);
            }
            assertThat(whole.run(budget)).isEqualTo(used);
            assertThat(state(whole)).isEqualTo(state(stepped));
        }
    }

    @Test
    void aBlockMoveStopsWhenItOverwritesItself() {
        Z80 cpu = load("ld hl,stop|ld de,0f0h|ld bc,100h|ldir|stop: ds 100h,76h");
        cpu.run(100_000);
        assertThat(List.of(cpu.pc(), cpu.de())).containsExactly(0x10A, 0x10A);
    }

    @Test
    void endlessPrefixesStillKeepTheBudget() {
        byte[] memory = new byte[Z80.MEMORY_SIZE];
        Arrays.fill(memory, (byte) 0xDD);
        assertThat(new Z80(memory).run(1_000_000)).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @CsvSource({"0, D7, 0010, 13", "0, CD3412, 1234, 19", "1, D7, 0038, 13", "2, 05, BEEF, 19"})
    void anInterruptWakesAHaltInEachMode(int mode, String bus, String handler, int states) {
        Z80 cpu = load("ld a,2|ld i,a|im " + mode + "|ei|halt|org 205h|dw 0beefh");
        cpu.run(100);
        int[] bytes =
                new String(HexFormat.of().parseHex(bus), ISO_8859_1).chars().toArray();
        assertThat(cpu.interrupt(bytes)).isEqualTo(states);
        assertThat(cpu.pc()).isEqualTo(Integer.parseInt(handler, 16));
        assertThat(CpuState.word(cpu.memory(), cpu.sp())).isEqualTo(0x108);
        assertThat(List.of(cpu.halted(), cpu.iff1())).containsOnly(false);
    }

    @Test
    void interruptsWaitOneInstructionAfterEi() {
        Z80 cpu = load("ei|ld a,i");
        assertThat(cpu.interrupt()).isZero();
        cpu.run(1);
        assertThat(cpu.interrupt()).isZero();
        cpu.run(1);
        assertThat(cpu.f() & FlagBits.P).isNotZero();
        assertThat(cpu.interrupt()).isEqualTo(13);
        assertThat(cpu.f() & FlagBits.P).isZero();
    }

    @Test
    void retnRestoresWhatANonMaskableInterruptTurnedOff() {
        Z80 cpu = load("org 66h|retn|org 100h|ei");
        cpu.run(1);
        assertThat(cpu.nonMaskableInterrupt()).isEqualTo(11);
        assertThat(cpu.iff1()).isFalse();
        cpu.run(1);
        assertThat(cpu.iff1()).isTrue();
        assertThat(cpu.pc()).isEqualTo(0x101);
    }

    @Test
    void resetGivesANewProcessorOnTheSameMemory() {
        Z80 cpu = load("ei|dec hl|exx|dec ix|dec a|push af|halt");
        cpu.run(100);
        cpu.reset();
        assertThat(state(cpu)).isEqualTo(state(new Z80(cpu.memory())));
        assertThat(List.of(cpu.halted(), cpu.iff1())).containsOnly(false);
    }
}
