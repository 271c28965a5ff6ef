package turbodos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.SystemModule;
import turbodos.machine.BufferControl;
import turbodos.machine.Rig;

/** Physical transfers for some jobs, by the number of buffers and with the load optimizer on and off. The counts are exact. */
final class TransferCounts {
    private static final List<Integer> COUNTS = List.of(2, 4, 8, 16, 32, 48);
    private static final List<String> COMPILER = List.of("CC.COM", "AS.COM", "LN.COM", "C.LIB", "LIBC.H", "DUMP.C");

    /** 1,000 times: reads one of 256 records, chosen by a fixed shift-register sequence, changes it and writes it back. */
    private static final String UPDATE = """
         ld de,5ch
         ld c,15
         call 5
         ld bc,1000
         ld hl,0ace1h
        again: ld d,8
        shift: add hl,hl
         jr nc,kept
         ld a,l
         xor 2dh
         ld l,a
        kept: dec d
         jr nz,shift
         push bc
         push hl
         ld l,h
         ld h,0
         ld (7dh),hl
         xor a
         ld (7fh),a
         ld de,5ch
         ld c,33
         call 5
         ld hl,80h
         inc (hl)
         ld de,5ch
         ld c,34
         call 5
         pop hl
         pop bc
         dec bc
         ld a,b
         or c
         jr nz,again
         ld de,5ch
         ld c,16
         jp 5
        """;

    /** A command string, and what it needs on B:. */
    private record Job(String name, String commands, Consumer<Rig> prepare) {}

    private TransferCounts() {}

    static void take(Bench bench) throws IOException {
        report(bench, new Job("copy", "COPY BIG.DAT NEW.DAT", rig -> rig.put("B:BIG.DAT", new byte[128 * 1024])));
        report(bench, new Job("update", "UPDATE BASE.DAT", rig -> {
            rig.put("B:BASE.DAT", new byte[32 * 1024]);
            rig.assemble("B:UPDATE.COM", UPDATE);
        }));
        report(bench, new Job("load", "LARGE", rig -> rig.assemble("B:LARGE.COM", " ret\n ds 32767,0\n")));
        Path compiler = Guests.borrow(bench, bench.folder("compiler"), COMPILER.toArray(String[]::new));
        report(
                bench,
                new Job(
                        "compile",
                        "CC DUMP\\AS DUMP\\LN DUMP.O C.LIB",
                        rig -> COMPILER.forEach(name -> rig.put(
                                "B:" + name, Rig.unchecked(() -> Files.readAllBytes(compiler.resolve(name)))))));
    }

    private static void report(Bench bench, Job job) throws IOException {
        for (boolean optimized : List.of(true, false)) {
            for (int count : COUNTS) {
                bench.report(
                        "%s, %d buffers, optimizer %s".formatted(job.name(), count, optimized ? "on" : "off"),
                        measure(bench, job, count, optimized, totals -> totals.reads() + totals.writes()),
                        "transfers");
            }
        }
        bench.report(
                job.name() + ", requests to the buffers, optimizer off",
                measure(bench, job, 2, false, totals -> totals.hits() + totals.misses()),
                "requests");
    }

    /** On a fresh machine, from empty buffers to all of them written. Its clock stands still, so no lull writes any sooner. */
    private static long measure(
            Bench bench, Job job, int count, boolean optimized, ToLongFunction<BufferSnapshot.Totals> figure)
            throws IOException {
        try (Rig rig = new Rig(bench.folder("home"))) {
            Set<SystemModule> modules = new HashSet<>(Configuration.standard().modules());
            if (!optimized) {
                modules.remove(SystemModule.FASLOD);
            }
            rig.boot(new Configuration(modules, Map.of()));
            job.prepare().accept(rig);
            rig.run("B:");
            BufferControl buffers = rig.workstation.buffers();
            buffers.resize(count, 1024);
            empty(rig);
            long before = figure.applyAsLong(buffers.totals());
            Rig.Result result = rig.run("B:\\" + job.commands());
            if (!result.ok() || result.console().toLowerCase(Locale.ROOT).contains("error")) {
                throw new IllegalStateException(result.console());
            }
            empty(rig);
            return figure.applyAsLong(buffers.totals()) - before;
        }
    }

    private static void empty(Rig rig) {
        rig.master().lock().run(() -> rig.master().storage().flushAll(true));
    }
}
