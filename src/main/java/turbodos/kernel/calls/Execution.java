package turbodos.kernel.calls;

import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.system.Resident;
import turbodos.z80.Z80;

/** One process: its registers, and the loop that runs them a budget at a time and serves their traps. */
final class Execution {
    private static final long SLICE = 1_000_000;
    private static final long THROTTLED_SLICES_A_SECOND = 250;
    private static final long TICK_NANOS = 1_000_000_000L / 60;

    /** A spinning program runs at a speed of its day, so its delays keep their length and the host stays quiet. */
    private static final double SPIN_MEGAHERTZ = 4;

    private static final long SPIN_SLICE = 80_000;

    private final ProgramRunner runner;
    private final Services services;
    private final Signals signals;
    private final Z80 cpu;
    private final Frame frame;
    private final Throttle throttle;
    private final Polling polling;
    private final CallTable calls;
    private final Bios bios;
    private long clock;
    private long accounted;
    private long sliceEnd;
    private boolean damaged;
    private int depth;
    private int errorService;
    private int errorReturn;

    /** A process that starts at an address, with another on its stack to return to. */
    Execution(ProgramRunner runner, int start, int stack, int returnTo) {
        this.runner = runner;
        services = runner.services();
        signals = services.signals();
        cpu = new Z80(runner.memory());
        frame = new Frame(cpu);
        throttle = new Throttle(signals);
        polling = new Polling(runner, this, cpu);
        bios = new Bios(services, frame, polling);
        calls = new CallTable(runner, this, polling, bios);
        cpu.reset();
        cpu.setIff1(true);

        cpu.setPc(start);
        cpu.setSp((stack - 2) & 0xFFFF);
        frame.word(cpu.sp(), returnTo);
    }

    Frame frame() {
        return frame;
    }

    long clock() {
        return clock;
    }

    void errorService(int address) {
        errorService = address;
    }

    void errorReturn(int address) {
        errorReturn = address;
    }

    /** Runs to the end of the process. */
    void run() {
        try {
            while (!runToEnd()) {
                // Function 110's address is used once, so that a second abort always works.
                if (signals.stopping()) {
                    services.shell().dropPending();
                }
                signals.clear(Unwind.Reason.ABORT);
                cpu.setPc(errorReturn);
                errorReturn = 0;
            }
        } finally {
            runner.pace().ran(clock - accounted);
        }
    }

    /** Whether the program has changed a BIOS vector. Within its own routine it counts as unchanged. */
    boolean patched(int index) {
        int vector = Resident.BIOS + 3 * index;
        return depth == 0
                && (frame.word(vector + 1) != Resident.BIOS_TRAPS + 2 * index || frame.peek(vector) != PageZero.JP);
    }

    /** Calls a routine of the program, on the system's stack; its A. */
    int callBack(int address, int bc) {
        int[] saved = {cpu.a(), cpu.f(), cpu.bc(), cpu.de(), cpu.hl(), cpu.ix(), cpu.iy(), cpu.sp(), cpu.pc()};
        cpu.setSp(0xFFFE);
        frame.word(cpu.sp(), Resident.RETURN);
        cpu.setBc(bc);
        cpu.setPc(address);
        depth++;
        try {
            loop();
            return cpu.a();
        } finally {
            depth--;
            cpu.setA(saved[0]);
            cpu.setF(saved[1]);
            cpu.setBc(saved[2]);
            cpu.setDe(saved[3]);
            cpu.setHl(saved[4]);
            cpu.setIx(saved[5]);
            cpu.setIy(saved[6]);
            cpu.setSp(saved[7]);
            cpu.setPc(saved[8]);
        }
    }

    Optional<Faults.Choice> serviceError(DiskFault fault) {
        if (errorService == 0 || depth > 0) {
            return Optional.empty();
        }
        int answer = callBack(errorService, fault.kind().code() << 8 | fault.drive());
        if (answer == 0) {
            return Optional.of(Faults.Choice.RETRY);
        }
        if (answer == 1 && fault.kind() != DiskFault.Kind.NOT_READY) {
            return Optional.of(Faults.Choice.IGNORE);
        }
        throw new Unwind(Unwind.Reason.ABORT);
    }

    /** False if it was aborted and has an address for that. */
    private boolean runToEnd() {
        try {
            loop();
            return true;
        } catch (Unwind unwind) {
            if (unwind.reason() == Unwind.Reason.EXIT) {
                return true;
            }
            if (unwind.reason() == Unwind.Reason.ABORT && errorReturn != 0) {
                return false;
            }
            throw unwind;
        }
    }

    /** Runs until the code returns to the kernel. */
    private void loop() {
        while (true) {
            Probe probe = runner.pace().probe();
            boolean stepwise = damaged;
            if (probe != null && probe.watchesInstructions()) {
                probe.beforeInstruction(cpu);
                stepwise = true;
            }
            if (damaged && overwritten(cpu.pc())) {
                throw runner.crashed("overwrote the resident system and then called it");
            }
            clock += cpu.run(stepwise ? 1 : Math.max(1, sliceEnd - clock));
            if (cpu.halted() && trap(probe)) {
                return;
            }
            if (clock >= sliceEnd) {
                betweenSlices();
            }
        }
    }

    private void betweenSlices() {
        long ran = clock - accounted;
        accounted = clock;
        runner.pace().ran(ran);
        services.console().flush();
        signals.check();
        double megahertz = runner.pace().megahertz();
        if (megahertz > 0) {
            throttle.pace(ran, megahertz, () -> false);
            sliceEnd = clock + Math.max(1, (long) (megahertz * 1e6) / THROTTLED_SLICES_A_SECOND);
        } else if (polling.spinningQuietly()) {
            throttle.pace(
                    Math.min(ran, SPIN_SLICE),
                    SPIN_MEGAHERTZ,
                    services.console().keyboard()::offer);
            sliceEnd = clock + SPIN_SLICE;
        } else {
            throttle.restart();
            sliceEnd = clock + SLICE;
        }
        damaged = overwritten(Resident.ENTRY)
                || overwritten(Resident.BIOS + 3)
                || !services.systemFile().intact(runner.memory(), Resident.CALL_5, Resident.TRAPS_END);
    }

    /** After a wait for a key or a delay, whose time the program does not get back. */
    void waited() {
        throttle.restart();
    }

    /** Whether an entry of the resident part is gone. A jump whose target was changed is a patch, not damage. */
    private boolean overwritten(int address) {
        if (address == Resident.ENTRY
                || (address >= Resident.BIOS
                        && address < Resident.BIOS + 3 * Resident.BIOS_ENTRIES
                        && (address - Resident.BIOS) % 3 == 0)) {
            return frame.peek(address) != PageZero.JP && frame.peek(address) != 0xC9;
        }
        return isTrap(address) && frame.word(address) != 0xC976;
    }

    private static boolean isTrap(int address) {
        return address >= Resident.CALL_5 && address < Resident.TRAPS_END && address % 2 == 0;
    }

    /** Serves a HALT; true if it is the return to the kernel. */
    private boolean trap(@Nullable Probe probe) {
        int address = (cpu.pc() - 1) & 0xFFFF;
        cpu.resume();
        if (address >= Resident.BASE && (!isTrap(address) || overwritten(address))) {
            throw runner.crashed("overwrote the resident system and then called it");
        }
        if (address == Resident.RETURN) {
            return true;
        }
        if (address < Resident.BASE) {
            if (!cpu.iff1()) {
                throw runner.crashed("halted with interrupts off at "
                        + HexFormat.of().withUpperCase().toHexDigits((short) address) + "H");
            }
            signals.sleep(TICK_NANOS);
            return false;
        }
        Probe.Entry entry = address == Resident.CALL_5
                ? Probe.Entry.CALL_5
                : address == Resident.CALL_50 ? Probe.Entry.CALL_50 : Probe.Entry.BIOS;
        int number = entry == Probe.Entry.BIOS ? (address - Resident.BIOS_TRAPS) / 2 : frame.c();
        if (probe == null) {
            serve(entry, number);
        } else {
            probe.call(cpu, entry, number, () -> serve(entry, number));
        }
        return false;
    }

    private void serve(Probe.Entry entry, int number) {
        if (entry == Probe.Entry.BIOS) {
            bios.call(number);
        } else {
            calls.call(entry == Probe.Entry.CALL_5 ? number : CallTable.functionOfT(number));
        }
    }
}
