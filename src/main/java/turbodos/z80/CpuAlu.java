package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.FlagBits.H;
import static turbodos.z80.FlagBits.N;
import static turbodos.z80.FlagBits.P;
import static turbodos.z80.FlagBits.S;
import static turbodos.z80.FlagBits.XY;
import static turbodos.z80.FlagBits.Z;
import static turbodos.z80.Tables.DEC;
import static turbodos.z80.Tables.HV;
import static turbodos.z80.Tables.INC;
import static turbodos.z80.Tables.SZC;
import static turbodos.z80.Tables.SZP;
import static turbodos.z80.Tables.TABLE;

/** Arithmetic and logic with their flags. The methods are short because the main loop inlines them many times. */
abstract class CpuAlu extends CpuState {
    CpuAlu(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /** The flags of an 8-bit sum or difference, given its operands XORed together. */
    static int arithmetic(int result, int operands) {
        return TABLE[SZC + (result & 0x1FF)] | TABLE[HV + ((result ^ operands) >> 4 & 0x1F)];
    }

    final void add(int value) {
        int sum = a + value;
        f = arithmetic(sum, a ^ value);
        a = sum & 0xFF;
    }

    final void addWithCarry(int value) {
        finish8(a + value + (f & C), value, 0);
    }

    final void sub(int value) {
        int difference = a - value;
        f = arithmetic(difference, a ^ value) | N;
        a = difference & 0xFF;
    }

    final void subWithCarry(int value) {
        finish8(a - value - (f & C), value, N);
    }

    private void finish8(int result, int operand, int subtract) {
        f = arithmetic(result, a ^ operand) | subtract;
        a = result & 0xFF;
    }

    final void compare(int value) {
        f = (arithmetic(a - value, a ^ value) & ~XY) | (value & XY) | N;
    }

    final void and(int value) {
        f = TABLE[SZP + ((a &= value) & 0xFF)] | H;
    }

    final void xor(int value) {
        f = TABLE[SZP + ((a ^= value) & 0xFF)];
    }

    final void or(int value) {
        f = TABLE[SZP + ((a |= value) & 0xFF)];
    }

    /** One of the eight operations on A, by its three-bit code in an opcode. */
    final void operate(int code, int value) {
        switch (code & 7) {
            case 0 -> add(value);
            case 1 -> addWithCarry(value);
            case 2 -> sub(value);
            case 3 -> subWithCarry(value);
            case 4 -> and(value);
            case 5 -> xor(value);
            case 6 -> or(value);
            default -> compare(value);
        }
    }

    final int inc(int value) {
        int result = (value + 1) & 0xFF;
        f = (f & C) | TABLE[INC + result];
        return result;
    }

    final int dec(int value) {
        int result = (value - 1) & 0xFF;
        f = (f & C) | TABLE[DEC + result];
        return result;
    }

    final int add16(int left, int right) {
        memptr = left + 1;
        f = (f & (S | Z | P)) | sum16(left + right, left ^ right);
        return (char) (left + right);
    }

    private static int sum16(int sum, int operands) {
        return (sum >> 8 & XY) | ((operands ^ sum) >> 8 & H) | sum >> 16;
    }

    /** Ends ADC HL or SBC HL, whose flags are those of the high byte, but for Z. */
    final void finish16(int result, int operand, int subtract) {
        memptr = hl + 1;
        f = (arithmetic(result >> 8, (hl ^ operand) >> 8) & ~Z) | ((char) result == 0 ? Z : 0) | subtract;
        hl = (char) result;
    }

    /** Ends RLCA, RRCA, RLA or RRA. */
    final void rotateA(int result, int carry) {
        a = result & 0xFF;
        f = (f & (S | Z | P)) | (result & XY) | carry;
    }

    /** RLC, RRC, RL, RR, SLA, SRA, SLL or SRL, by its three-bit code. */
    final int shift(int code, int value) {
        int result = 0xFF
                & switch (code & 7) {
                    case 0 -> value << 1 | value >> 7;
                    case 1 -> value >> 1 | value << 7;
                    case 2 -> value << 1 | (f & C);
                    case 3 -> value >> 1 | f << 7;
                    case 4 -> value << 1;
                    case 5 -> value >> 1 | (value & 0x80);
                    case 6 -> value << 1 | 1;
                    default -> value >> 1;
                };
        f = TABLE[SZP + result] | ((code & 1) == 0 ? value >> 7 : value & C);
        return result;
    }

    /** BIT. Bits 3 and 5 of F are copied from {@code leak}. */
    final void testBit(int bit, int value, int leak) {
        f = (f & C) | H | (TABLE[SZP + (value & 1 << (bit & 7))] & ~XY) | (leak & XY);
    }

    final void complement() {
        a ^= 0xFF;
        f = (f & ~XY) | (a & XY) | H | N;
    }

    final void decimalAdjust() {
        int carry = a > 0x99 ? C : f & C;
        int correction = carry * 0x60 + ((f & H) != 0 || (a & 15) > 9 ? 6 : 0);
        int result = ((f & N) == 0 ? a + correction : a - correction) & 0xFF;
        f = TABLE[SZP + result] | ((a ^ result) & H) | (f & N) | carry;
        a = result;
    }

    /** Ends SCF or CCF, which set either C or H. */
    final void changeCarry(int carry) {
        f = (f & FlagBits.KEPT_BY_SCF[(char) last]) | (a & XY) | carry;
    }
}
