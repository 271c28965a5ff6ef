package turbodos.bench;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The window's goals, in a real window without a GPU. It needs a display, such as Xvfb's with a window manager. */
final class WindowBenchmark {
    private static final int LAUNCHES = 7;
    private static final Duration WATCH = Duration.ofSeconds(10);
    private static final long SETTLE_MILLIS = 10_000;
    private static final String SCROLL = """
         org 100h
        line: ld a,(first)
         inc a
         and 63
         ld (first),a
         ld b,78
        next: push af
         push bc
         add a,48
         ld e,a
         ld c,2
         call 5
         pop bc
         pop af
         inc a
         and 63
         djnz next
         ld de,crlf
         ld c,9
         call 5
         jr line
        first: db 0
        crlf: db 13,10,'$'
        """;

    private WindowBenchmark() {}

    static void launch(Bench bench) throws Exception {
        double[] empty = new double[LAUNCHES];
        double[] ours = new double[LAUNCHES];
        double[] whole = new double[LAUNCHES];
        // The first launch also makes the starter disks.
        try (Child first = open(bench)) {
            first.load(Duration.ofSeconds(2));
        }
        for (int i = 0; i < LAUNCHES; i++) {
            try (Child child = bench.start(command(EmptyWindow.class))) {
                empty[i] = child.await("drawn");
            }
            try (Child child = start(bench)) {
                ours[i] = child.await("drawn");
                whole[i] = ours[i] + ask(child, "panes");
            }
        }
        bench.report("an empty JavaFX window", Bench.median(empty), "s");
        bench.report("launch to the prompt", Bench.median(ours), "s");
        bench.report("launch until all four panes are built", Bench.median(whole), "s");
        bench.atMost("the prompt against the empty window", Bench.median(ours) / Bench.median(empty), "times", 1.4);
    }

    static void drawing(Bench bench) throws Exception {
        Path disk = bench.folder("disk");
        Files.write(disk.resolve("SCROLL.COM"), Guests.assemble(SCROLL));
        Child window = open(bench, disk.toString());
        Thread.sleep(SETTLE_MILLIS);
        bench.atMost(
                "a key shows after",
                Bench.median(31, () -> {
                    Thread.sleep(300);
                    return ask(window, "key x");
                }),
                "ms",
                33.3);
        ask(window, "type");
        ask(window, "type B:SCROLL");
        ask(window, "frames 8");
        bench.atLeast("scrolling flat out with all effects", Math.round(ask(window, "frames 10")), "fps", 60);
        resident(bench, window, "resident after scrolling");
        if (ask(window, "minimise") == 0) {
            throw new Bench.Skipped("minimising needs a window manager");
        }
        bench.atMost("scrolling while minimised", ask(window, "frames 3"), "fps", 0);
    }

    static void idle(Bench bench) throws Exception {
        Child window = open(bench);
        Thread.sleep(2 * SETTLE_MILLIS);
        bench.atMost("idle at the prompt", window.load(WATCH), "%", 5);
        bench.report("frames at the prompt", ask(window, "frames 3"), "fps");
        resident(bench, window, "resident at the prompt");
    }

    static void wordStar(Bench bench) throws Exception {
        Path disk = bench.folder("disk");
        Guests.borrow(bench, disk, "WS.COM", "WSMSGS.OVR", "WSOVLY1.OVR");
        Child window = open(bench, disk.toString());
        ask(window, "type B:\\WS LETTER.TXT");
        ask(window, "screen LETTER.TXT  ");
        Thread.sleep(2 * SETTLE_MILLIS);
        bench.atMost("idle in WordStar", window.load(WATCH), "%", 5);
    }

    static void paper(Bench bench) throws Exception {
        Path disk = bench.folder("disk");
        String page = "The quick brown fox jumps over the lazy dog, and then jumps back again.\r\n".repeat(60) + "\f";
        Map<Integer, Double> seconds = new LinkedHashMap<>();
        List<Integer> sizes = List.of(99, 100, 1000);
        for (int pages : sizes) {
            Files.writeString(disk.resolve("P" + pages + ".TXT"), page.repeat(pages));
        }
        Child window = open(bench, disk.toString());
        Thread.sleep(SETTLE_MILLIS);
        // The first job only warms the code up.
        for (int pages : sizes) {
            ask(window, "type QUEUE B:P" + pages + ".TXT");
            seconds.put(pages, ask(window, "label " + pages + " pages"));
            Thread.sleep(2000);
        }
        bench.report("printing and showing 100 pages", seconds.get(100), "s");
        bench.report("printing and showing 1,000 pages", seconds.get(1000), "s");
        bench.atMost("ten times the pages take", seconds.get(1000) / seconds.get(100), "times", 12);
    }

    private static void resident(Bench bench, Child window, String what) throws IOException {
        Path status = Path.of("/proc", String.valueOf(window.pid()), "status");
        if (Files.exists(status)) {
            bench.atMost(
                    what,
                    Double.parseDouble(Files.readString(status).replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024,
                    "MB",
                    300);
        }
    }

    private static double ask(Child window, String order) throws Exception {
        window.type(order + "\n").await(";");
        String said = window.output();
        return Double.parseDouble(said.substring(said.lastIndexOf('=') + 1, said.lastIndexOf(';')));
    }

    private static Child open(Bench bench, String... images) throws Exception {
        Child child = start(bench, images);
        child.await("drawn");
        return child;
    }

    private static Child start(Bench bench, String... images) throws IOException {
        List<String> command = command(WindowProbe.class);
        command.add(bench.folder("home").toString());
        command.addAll(List.of(images));
        return bench.start(command);
    }

    private static List<String> command(Class<?> main) {
        if (System.getProperty("os.name").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            throw new Bench.Skipped("needs a display");
        }
        String jar = System.getProperty("bench.jar", "");
        String path = jar.isBlank()
                ? Bench.classPath()
                : Path.of(jar).toAbsolutePath()
                        + File.pathSeparator
                        + new File(URI.create(main.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()));
        return Bench.java(List.of("-Dprism.order=sw", "-cp", path, main.getName()));
    }
}
