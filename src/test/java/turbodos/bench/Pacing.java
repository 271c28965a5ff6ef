package turbodos.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import turbodos.machine.starter.Starter;

/** How the machine spends the host's time: in parallel, throttled, starting and idle. */
final class Pacing {
    private static final Duration SETTLE = Duration.ofSeconds(5);
    private static final Duration WATCH = Duration.ofSeconds(20);

    /** So many rounds of so many turns (0 is 65,536) of a body, between two messages. */
    private static final String LOOP = """
               ld de,begun
               call say
               ld ix,%d
        outer: ld hl,%d
        inner: push hl
               %s
               pop hl
               dec hl
               ld a,h
               or l
               jp nz,inner
               dec ix
               ld a,ixh
               or ixl
               jp nz,outer
               ld de,ended
        say:   ld c,9
               jp 5
        begun: db 'begun',13,10,'$'
        ended: db 'ended',13,10,'$'
        """;

    /** PUSH, POP, DEC, LD, OR and JP. */
    private static final int LOOP_STATES = 11 + 10 + 6 + 4 + 4 + 10;

    /** LD, CALL, the jumps at 5 and at the system's entry, and its trap and return. */
    private static final int POLL_STATES = 7 + 17 + 10 + 10 + 4 + 10;

    private Pacing() {}

    static void slaves(Bench bench) throws Exception {
        Path folder = bench.folder("slaves");
        Files.write(
                folder.resolve("WORK.COM"),
                Guests.assemble(LOOP.formatted(3000, 0, "add hl,hl\n ld a,(hl)\n xor h\n ld (8000h),a")));
        String drive = Guests.driveB(bench, folder);
        double one = Bench.median(3, () -> bench.seconds(bench.turbodos("run", "--drive", drive, "B:WORK"), "ended"));
        double two = Bench.median(
                3,
                () -> bench.seconds(bench.turbodos("run", "--drive", drive, "--slave", "B:WORK", "B:WORK"), "ended"));
        bench.report("one slave, whole process", one, "s");
        bench.report("two slaves, each with the same work", two, "s");
        bench.atLeast("work of two against one", 2 * one / two, "", 1.7);
    }

    static void throttle(Bench bench) throws Exception {
        throttled(bench, "computing", "nop", 4);
        throttled(bench, "polling", "ld c,11\n call 5", POLL_STATES);
    }

    private static void throttled(Bench bench, String name, String body, int bodyStates) throws Exception {
        int rounds = 20;
        int turns = 2_000_000 / (LOOP_STATES + bodyStates);
        Path folder = bench.folder(name);
        Files.write(folder.resolve("LOOP.COM"), Guests.assemble(LOOP.formatted(rounds, turns, body)));
        Child child =
                bench.start(bench.turbodos("run", "--mhz", "4", "--drive", Guests.driveB(bench, folder), "B:LOOP"));
        double start = child.await("begun");
        double load = child.load(Duration.ofSeconds(8));
        double seconds = child.await("ended") - start;
        double due = (double) rounds * turns * (LOOP_STATES + bodyStates) / 4e6;
        bench.atMost(name + " for 10 s at 4 MHz, error", 100 * Math.abs(seconds / due - 1), "%", 1);
        bench.report("  load on a core", load, "%");
    }

    static void startup(Bench bench) throws Exception {
        Path folder = bench.folder("empty");
        Path source = Files.writeString(
                folder.resolve("Empty.java"), "class Empty { public static void main(String[] a) {} }");
        javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
        List<String> empty = Bench.java(List.of("-cp", folder.toString(), "Empty"));
        List<String> dir = bench.turbodos("run", "DIR");
        double[] theirs = new double[21];
        double[] ours = new double[theirs.length];
        for (int i = 0; i < ours.length; i++) {
            theirs[i] = bench.seconds(empty, "");
            ours[i] = bench.seconds(dir, "OSMASTER");
        }
        bench.report("run DIR, start to exit", 1000 * Bench.median(ours), "ms");
        bench.report("an empty main", 1000 * Bench.median(theirs), "ms");
        bench.atMost("ratio", Bench.median(ours) / Bench.median(theirs), "", 12);
    }

    static void idle(Bench bench) throws Exception {
        bench.atMost("at the prompt", settledLoad(bench.start(bench.turbodos("run")), "0A}"), "%", 1);
        Path folder = bench.folder("game");
        Path programs = Files.write(folder.resolve("programs.img"), Starter.PROGRAMS.image());
        bench.report(
                "playing BLOCKS",
                settledLoad(
                        bench.start(bench.turbodos("run", "--drive", "B=" + programs, "B:BLOCKS"))
                                .type(" "),
                        "any key"),
                "%");
        String drive = Guests.driveB(
                bench,
                Guests.borrow(
                        bench,
                        bench.folder("wordstar"),
                        "WS.COM",
                        "WS.OVR",
                        "WSMSGS.OVR",
                        "WSHELP.OVR",
                        "WSSHORT.OVR"));
        bench.atMost(
                "in WordStar 4, editing",
                settledLoad(
                        bench.start(bench.turbodos("run", "--drive", drive, "B:\\WS NEW.TXT"))
                                .type("YSome words"),
                        "onscreen"),
                "%",
                1);
    }

    private static double settledLoad(Child child, String text) throws InterruptedException {
        try (child) {
            child.await(text);
            child.load(SETTLE);
            return child.load(WATCH);
        }
    }
}
