package turbodos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Big disks, big files and many files. */
final class Scaling {
    private static final String GIGABYTE = "turbodos-hd-1g";
    private static final int SLAVES = 16;

    /** Opens and closes F0000.DAT and on, each once, and fails if one is missing. */
    private static final String OPENER = """
              ld hl,%d
        next: push hl
              ld c,15
              call file
              inc a
              ld c,65
              call z,5
              ld c,16
              call file
              ld hl,fcb+6
        carry: dec hl
              inc (hl)
              ld a,(hl)
              cp '9'+1
              jr nz,counted
              ld (hl),'0'
              jr carry
        counted: pop hl
              dec hl
              ld a,h
              or l
              jr nz,next
              ret
        file: ld de,fcb
              jp 5
        fcb:  db 0,'F0000   DAT'
              ds 24
        """;

    private Scaling() {}

    static void memory(Bench bench) throws Exception {
        String drive = Guests.driveB(bench, noise(bench, 50), GIGABYTE);
        List<String> arguments = new ArrayList<>(List.of("run", "--drive", drive));
        for (int slave = 1; slave < SLAVES; slave++) {
            arguments.addAll(List.of("--slave", "COPY B:BIG.DAT B:COPY" + slave + ".DAT"));
        }
        arguments.add("COPY B:BIG.DAT B:COPY.DAT");
        double seconds =
                bench.seconds(bench.turbodos(List.of("-Xmx256m"), arguments.toArray(String[]::new)), "COPY.DAT");
        bench.seconds(bench.turbodos("disk", "check", drive.substring(2)), "");
        bench.report("16 slaves copy 50 MB each on 1 GB, under -Xmx256m", seconds, "s");
    }

    static void copy(Bench bench) throws Exception {
        compare(bench, "copying 100 MB", copying(bench, 10), copying(bench, 100));
    }

    static void open(Bench bench) throws Exception {
        compare(bench, "opening each of 8,000 files ten times", opening(bench, 800), opening(bench, 8000));
    }

    private static void compare(Bench bench, String what, double tenth, double whole) {
        bench.report(what, 1000 * whole, "ms");
        bench.report("a tenth of that", 1000 * tenth, "ms");
        bench.atMost("ratio", whole / tenth, "", 12);
    }

    private static double copying(Bench bench, int megabytes) throws Exception {
        return atPrompt(bench, noise(bench, megabytes), "COPY BIG.DAT COPY.DAT\\DELETE COPY.DAT");
    }

    private static double opening(Bench bench, int files) throws Exception {
        Path folder = bench.folder("files" + files);
        for (int i = 0; i < files; i++) {
            Files.write(folder.resolve("F%04d.DAT".formatted(i)), new byte[128]);
        }
        Files.write(folder.resolve("OPENER.COM"), Guests.assemble(OPENER.formatted(files)));
        return atPrompt(bench, folder, String.join("\\", Collections.nCopies(10, "OPENER")));
    }

    /** Times a command string on a running machine, so that neither start-up nor warming up flatters the ratio. */
    private static double atPrompt(Bench bench, Path folder, String commands) throws Exception {
        try (Child machine = bench.start(bench.turbodos("run", "--drive", Guests.driveB(bench, folder, GIGABYTE)))) {
            machine.type("B:\r").await("0B}");
            return Bench.median(7, () -> {
                double start = machine.type("\r").await("0B}");
                // A failure would drop the rest of the string, and so end the wait in an error.
                double end = machine.type(commands + "\\USER\r").await("}USER");
                machine.await("0B}");
                return end - start;
            });
        }
    }

    private static Path noise(Bench bench, int megabytes) throws IOException {
        byte[] bytes = new byte[megabytes * 1_000_000];
        new Random(1).nextBytes(bytes);
        return Files.write(bench.folder("noise" + megabytes).resolve("BIG.DAT"), bytes)
                .getParent();
    }
}
