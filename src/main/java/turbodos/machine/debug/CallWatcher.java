package turbodos.machine.debug;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.Processor;
import turbodos.kernel.api.Fcb;
import turbodos.z80.Z80;

/** Traces the calls of one slave, and offers each to the debugger before it is served. */
final class CallWatcher {
    private final Processor slave;
    private final CallTrace trace;
    private final Consumer<TraceLine> before;
    private volatile @Nullable TraceLine current;

    CallWatcher(Processor slave, CallTrace trace, Consumer<TraceLine> before) {
        this.slave = slave;
        this.trace = trace;
        this.before = before;
    }

    /** The call that has not yet returned. */
    @Nullable
    TraceLine current() {
        return current;
    }

    void call(Z80 cpu, CallName name, Runnable serve) {
        watch(line(cpu, name), begun -> {
            int de = cpu.de();
            serve.run();
            return done(begun, CallText.result(name, cpu, de), fcb(cpu, name, de));
        });
    }

    int commandCall(CallName name, Fcb fcb, IntSupplier serve) {
        int[] code = new int[1];
        boolean renames = name.argument() == CallName.Argument.TWO_NAMES;
        watch(
                new TraceLine(
                        0,
                        name,
                        CallText.arguments(name, fcb, defaultDrive()),
                        "",
                        1,
                        -1,
                        FcbView.of("The command's FCB", fcb, renames)),
                begun -> {
                    code[0] = serve.getAsInt();
                    return done(
                            begun, CallText.result(name, code[0], fcb), FcbView.of("The command's FCB", fcb, renames));
                });
        return code[0];
    }

    private void watch(TraceLine begun, UnaryOperator<TraceLine> serve) {
        TraceLine outer = current;
        TraceLine line = begun;
        current = line;
        // A command is traced as it begins, above the calls that it makes.
        boolean early = requireNonNull(line.call()).argument() == CallName.Argument.COMMAND;
        try {
            before.accept(line);
            if (early) {
                trace.add(line);
            }
            line = serve.apply(line);
        } finally {
            current = outer;
            if (!early) {
                trace.add(line);
            }
        }
    }

    private TraceLine line(Z80 cpu, CallName name) {
        int de = cpu.de();
        byte[] memory = cpu.memory();
        String arguments = name.takesFcb()
                ? CallText.arguments(name, FcbView.read(memory, de), defaultDrive())
                : CallText.arguments(name, cpu);
        return new TraceLine(
                0,
                name,
                arguments,
                "",
                1,
                (memory[cpu.sp()] & 0xFF) | (memory[(cpu.sp() + 1) & 0xFFFF] & 0xFF) << 8,
                fcb(cpu, name, de));
    }

    private static TraceLine done(TraceLine begun, String result, @Nullable FcbView fcb) {
        return new TraceLine(0, begun.call(), begun.arguments(), result, 1, begun.from(), fcb);
    }

    private static @Nullable FcbView fcb(Z80 cpu, CallName name, int address) {
        return name.takesFcb()
                ? FcbView.of(
                        "FCB at %04XH".formatted(address),
                        FcbView.read(cpu.memory(), address),
                        name.argument() == CallName.Argument.TWO_NAMES)
                : null;
    }

    private int defaultDrive() {
        return slave.status().map(Processor.Status::drive).orElse(0);
    }
}
