package turbodos.machine.debug;

import turbodos.kernel.system.Resident;
import turbodos.z80.Disassembler;
import turbodos.z80.Z80;

/** Where a step, or a run to the cursor, ends. */
record Goal(String reason, Test test) {
    /** Asked before each instruction; {@code last} is the address of the one before. */
    interface Test {
        boolean reached(Z80 cpu, int last);
    }

    /** The next instruction that is the program's own. */
    static Goal anywhere(String reason) {
        return new Goal(reason, (cpu, last) -> cpu.pc() < Resident.BASE);
    }

    static Goal at(int address) {
        return new Goal("Reached the cursor", (cpu, last) -> cpu.pc() == address);
    }

    /** One instruction of this process. The system's entry code counts as one with the jump to it. */
    static Goal step(Z80 process) {
        return new Goal("Stepped", (cpu, last) -> cpu.equals(process) && cpu.pc() < Resident.BASE);
    }

    /**
     * Past a call or a repeating instruction. A routine that takes data from behind its call returns elsewhere, so a return
     * that leaves the stack as it was ends the step too; a recursive call that passes the same address does not.
     */
    static Goal over(Z80 process) {
        byte[] memory = process.memory();
        int opcode = memory[process.pc()] & 0xFF;
        int stack = process.sp();
        if (opcode != 0xCD && (opcode & 0xC7) != 0xC4 && (opcode & 0xC7) != 0xC7 && !repeats(memory, process.pc())) {
            return step(process);
        }
        int next =
                (process.pc() + Disassembler.disassemble(memory, process.pc()).length()) & 0xFFFF;
        return new Goal(
                "Stepped",
                (cpu, last) -> cpu.equals(process)
                        && ((cpu.pc() == next && (short) (cpu.sp() - stack) >= 0)
                                || (cpu.sp() == stack && returned(cpu, last))));
    }

    /** Until a return takes the stack above where it is. */
    static Goal out(Z80 process) {
        int stack = process.sp();
        return new Goal(
                "Stepped out",
                (cpu, last) -> cpu.equals(process) && (short) (cpu.sp() - stack) > 0 && returned(cpu, last));
    }

    /** LDIR and its kin. */
    static boolean repeats(byte[] memory, int address) {
        return memory[address] == (byte) 0xED && (memory[(address + 1) & 0xFFFF] & 0xF4) == 0xB0;
    }

    private static boolean returned(Z80 cpu, int last) {
        int opcode = cpu.memory()[last] & 0xFF;
        return cpu.pc() < Resident.BASE && (opcode == 0xC9 || ((opcode & 0xC7) == 0xC0 && cpu.pc() != last + 1));
    }
}
