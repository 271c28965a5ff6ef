/**
 * The Z80 processor and its disassembler. Nothing here knows an operating system.
 *
 * <p>{@link turbodos.z80.Z80} is passive: its host gives it a budget of T-states and gets control back when that is
 * spent or at a HALT. It is exact to the instruction, undocumented opcodes and flag bits included. One thread at a time
 * may use a processor; several processors may take turns on one memory.
 *
 * <p>The processor is one object, for speed, written as a chain of classes with a job each: {@code CpuState} (registers
 * and memory), {@code CpuAlu} (arithmetic), {@code CpuExtended} (the ED page), {@code CpuIndexed} (the CB, DD and FD
 * pages), {@code CpuLoop} (the common unprefixed instructions), {@code CpuDispatch} (the rest) and
 * {@code Z80} (budgets and interrupts).
 */
@NullMarked
package turbodos.z80;

import org.jspecify.annotations.NullMarked;
