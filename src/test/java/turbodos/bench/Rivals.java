package turbodos.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import turbodos.text.TextFile;

/** Real programs, here and on other emulators, in one run. */
final class Rivals {
    private static final int ROUNDS = 3;
    private static final int COMPILES = 60;

    /** Functions 2 and 9 on SIMH's console port, and a warm start that halts. */
    private static final String SIMH_STUB = """
              org 0
              halt
              org 5
              jp calls
              org 0fe00h
        calls: ld a,c
              cp 9
              jr z,text
              ld a,e
              out (11h),a
              ret
        text: ld a,(de)
              cp '$'
              ret z
              out (11h),a
              inc de
              jr text
        """;

    private static final String BASIC = """
        10 PRINT "READY"
        20 DIM A(100)
        30 FOR I=1 TO 600:FOR J=1 TO 100
        40 A(J)=A(J)+I*J/7:IF A(J)>1000 THEN A(J)=A(J)-INT(A(J))
        50 NEXT J:A$=STR$(I)+"X":NEXT I
        60 PRINT "FINISHED":SYSTEM
        """;

    private Rivals() {}

    static void zexdoc(Bench bench) throws Exception {
        String simh =
                bench.setting("bench.simh", "the path of SIMH's altairz80").toString();
        Path folder = Guests.borrow(bench, bench.folder("zexdoc"), "ZEXDOC.COM");
        List<String> ours = bench.turbodos("run", "--drive", Guests.driveB(bench, folder), "B:ZEXDOC");
        Files.write(folder.resolve("stub"), Guests.assemble(SIMH_STUB));
        Files.writeString(
                folder.resolve("script"),
                "set cpu z80\nset cpu 64k\nset cpu noaltairrom\nset sio nosleep\nload stub 0\nload ZEXDOC.COM 100\ngo 100\nquit\n");
        double here = exercise(bench.start(ours));
        double there = exercise(bench.start(folder, List.of(simh, "script")));
        bench.report("ZEXDOC, whole process", here, "s");
        bench.report("on SIMH", there, "s");
        bench.atMost("ratio", here / there, "", 0.37);
    }

    static void basic(Bench bench) throws Exception {
        Path folder = Guests.borrow(bench, bench.folder("basic"), "MBASIC.COM");
        Files.write(folder.resolve("LOOP.BAS"), TextFile.encode(BASIC));
        againstNtvcm(bench, folder, List.of("MBASIC", "LOOP"), List.of("loop"), child -> {
            double start = child.endInput().await("READY");
            return new double[] {child.await("FINISHED") - start};
        });
    }

    static void pascal(Bench bench) throws Exception {
        Path folder = Guests.borrow(bench, bench.folder("pascal"), "TURBO.COM", "TURBO.MSG", "TURBO.OVR");
        Guests.borrow(
                bench,
                folder,
                "MC.PAS",
                "MC-MOD00.INC",
                "MC-MOD01.INC",
                "MC-MOD02.INC",
                "MC-MOD03.INC",
                "MC-MOD04.INC",
                "MC-MOD05.INC");
        deafen(folder.resolve("TURBO.COM"));
        againstNtvcm(
                bench,
                folder,
                List.of("TURBO"),
                List.of("first compile", COMPILES + " compiles", "a compile, once warm"),
                Rivals::compiles);
    }

    /** Makes a program that starts with a jump see no key when it polls: on a pipe, ntvcm's poll would wait for one. */
    private static void deafen(Path program) throws IOException {
        byte[] code = Files.readAllBytes(program);
        int end = 0x100 + code.length;
        byte[] patch = Guests.assemble(" ld hl,(1)\n ld de,3\n add hl,de\n ld (hl),0afh\n inc hl\n ld (hl),0c9h\n jp "
                + ByteBuffer.wrap(code).order(ByteOrder.LITTLE_ENDIAN).getShort(1));
        Files.write(
                program,
                ByteBuffer.allocate(code.length + patch.length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(code)
                        .put(patch)
                        .putChar(1, (char) end)
                        .array());
    }

    /** Compiles MicroCalc to a .COM file, again and again. */
    private static double[] compiles(Child turbo) throws Exception {
        turbo.await("(Y/N)?");
        turbo.type("N").await(">");
        turbo.type("O").await(">");
        turbo.type("C").await(">");
        turbo.type("Q").await("Free:");
        turbo.type("W").await("name:");
        double start = turbo.type("MC\n").await(">");
        double[] each = new double[COMPILES];
        for (int i = 0; i < COMPILES; i++) {
            turbo.type("C").await("Data:");
            double end = turbo.await(">");
            each[i] = end - start;
            start = end;
        }
        return new double[] {
            each[0], Arrays.stream(each).sum(), Bench.median(Arrays.copyOfRange(each, COMPILES / 2, COMPILES))
        };
    }

    private interface Dialogue {
        double[] seconds(Child child) throws Exception;
    }

    private static void againstNtvcm(
            Bench bench, Path folder, List<String> command, List<String> figures, Dialogue dialogue) throws Exception {
        List<String> theirs = new ArrayList<>(
                List.of(bench.setting("bench.ntvcm", "the path of ntvcm").toString(), "-c"));
        theirs.addAll(command);
        List<String> ours =
                bench.turbodos("run", "--drive", Guests.driveB(bench, folder), "B:\\" + String.join(" ", command));
        double[][] here = new double[ROUNDS][];
        double[][] there = new double[ROUNDS][];
        for (int round = 0; round < ROUNDS; round++) {
            try (Child child = bench.start(ours)) {
                here[round] = dialogue.seconds(child);
            }
            try (Child child = bench.start(folder, theirs)) {
                there[round] = dialogue.seconds(child);
            }
        }
        for (int i = 0; i < figures.size(); i++) {
            bench.report(figures.get(i), 1000 * median(here, i), "ms");
            bench.report("  on ntvcm", 1000 * median(there, i), "ms");
            bench.atMost("  ratio", median(here, i) / median(there, i), "", 1.25);
        }
    }

    private static double median(double[][] rounds, int figure) {
        return Bench.median(
                Stream.of(rounds).mapToDouble(round -> round[figure]).toArray());
    }

    private static double exercise(Child child) throws Exception {
        double seconds = child.finish("Tests complete");
        if (child.output().contains("ERROR")) {
            throw new IllegalStateException(child.output());
        }
        return seconds;
    }
}
