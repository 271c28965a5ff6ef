package turbodos.bench;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import turbodos.z80.Z80;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

/** The bare processor. An operation is a million T-states, so a score in operations a second is the speed in MHz. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CoreBenchmark {
    private static final int MILLION = 1_000_000;

    /** Each is an endless loop; a bar separates its lines. */
    public enum Work {
        /** A bitwise CRC of memory: arithmetic, and branches that follow the data. */
        CRC(
                "top: ld a,(de)|inc de|xor h|ld h,a|ld b,8|next: add hl,hl|jr nc,skip|ld a,h|xor 10h|ld h,a|ld a,l|xor 21h|ld l,a|skip: djnz next|jp top"),
        /** Recursive Fibonacci: calls and the stack. */
        CALLS(
                "top: ld hl,0|ld a,15|call fib|jp top|fib: cp 2|jr c,leaf|dec a|push af|call fib|pop af|dec a|jp fib|leaf: inc hl|ret"),
        /** Variables in a stack frame, as C compilers keep them. */
        INDEXED(
                "ld ix,8000h|top: ld l,(ix+0)|ld h,(ix+1)|inc hl|ld (ix+0),l|ld (ix+1),h|ld a,l|add a,(ix+2)|ld (ix+2),a|bit 0,(ix+2)|jp top"),
        MOVES("top: ld hl,4000h|ld de,8000h|ld bc,128|ldir|jp top"),
        /** A system call every few instructions. */
        TRAPS("top: ld c,11|call trap|or a|jp top|trap: halt|ret");

        private final String source;

        Work(String source) {
            this.source = source.replace('|', '\n');
        }
    }

    @Param
    public Work work;

    private final Z80 cpu = new Z80(new byte[Z80.MEMORY_SIZE]);

    /** Runs these under JMH. */
    static void take(Bench bench) throws RunnerException {
        var options = new OptionsBuilder()
                .include(CoreBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        for (var result : new Runner(options).run()) {
            bench.report(
                    result.getParams().getParam("work"),
                    result.getPrimaryResult().getScore(),
                    "MHz");
        }
    }

    @Setup
    public void load() {
        Assembly program = Assembler.assemble(work.source);
        if (!program.errors().isEmpty()) {
            throw new IllegalStateException(program.errors().toString());
        }
        new Random(1).nextBytes(cpu.memory());
        System.arraycopy(program.code(), 0, cpu.memory(), program.origin(), program.code().length);
        cpu.setPc(program.origin());
    }

    @Benchmark
    public int millionStates() {
        for (long left = MILLION; left > 0; cpu.resume()) {
            left -= cpu.run(left);
        }
        return cpu.hl();
    }
}
