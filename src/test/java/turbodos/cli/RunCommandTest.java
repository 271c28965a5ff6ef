package turbodos.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.z80.asm.Assembler;

class RunCommandTest {
    @TempDir
    Path folder;

    private String out;
    private String err;
    private final List<Object> opened = new ArrayList<>();

    @Test
    void readsCommandsUntilInputEndsWhateverTheLineEnds() {
        assertThat(run("USER 1\r\nUSER 2\nUSER 3", "run")).isZero();
        assertThat(out)
                .startsWith("TurboDOS")
                .containsSubsequence("1A}USER 2", "2A}USER 3", "3A}")
                .containsOnlyOnce("1A}");
        assertThat(folder).as("nothing is stored").isEmptyDirectory();
    }

    @Test
    void theExitStatusTellsHowItEnded() throws IOException {
        program("WAIT", " ld c,1\n jp 5");
        program("POLL", "more: ld c,11\n call 5\n or a\n jr z,more\n ret");
        assertThat(Stream.of("DATE", "NOPE", "TYPE NONE", "F:", "B:WAIT", "B:POLL")
                        .map(command -> run("", "run", "--drive", "B=" + folder, command)))
                .containsExactly(0, 1, 1, 1, 3, 3);
        assertThat(err).contains("input ran out");
    }

    @ParameterizedTest
    @CsvSource({
        "--bogus,Unknown option",
        "--drive Q=x,A to P",
        "--drive B=missing.img,missing.img",
        "--protect C,no disk",
        "--mhz -1,--mhz takes",
        "--terminal teletype,no terminal",
        "--listen nowhere,no address",
        "--share 0,--secret-file",
        "--comm 9=x,channel from 0 to 3",
        "--local A=17,slave from 1 to 16",
        "--link-drive B=A,need --link"
    })
    void badArgumentsNameTheCause(String options, String cause) {
        assertThat(run("", ("run " + options + " DATE").split(" "))).isEqualTo(2);
        assertThat(err).contains(cause).doesNotContain("Exception");
    }

    @Test
    void thePrinterFileGetsTheBytesExactlyAndIsNeverADisk() throws IOException {
        program("P", " ld e,26\n ld c,5\n call 5\n ld e,200\n ld c,5\n jp 5");
        Path paper = folder.resolve("paper");
        assertThat(run("", "run", "--drive", "B=" + folder, "--printer", "A=" + paper, "B:P\\B:P"))
                .isZero();
        assertThat(Files.readAllBytes(paper)).containsExactly(26, 200, 26, 200);
        assertThat(run("", "run", "--drive", "B=" + paper, "--printer", "A=" + paper, "DATE"))
                .isEqualTo(2);
        assertThat(paper).hasSize(4);
    }

    @Test
    void screenPrintsWhatTheTerminalShows() throws IOException {
        program("P", " ld de,t\n ld c,9\n jp 5\nt: db 26,27,'=',33,35,'here$'");
        run("", "run", "--drive", "B=" + folder, "--screen", "--terminal", "adm3a", "B:P");
        assertThat(out).startsWith("\n   here\n");
    }

    @Test
    void waitsForEverySlaveAndFailsIfOneDoes() {
        assertThat(run("", "run", "USER", "--slave", "DATE", "--slave", "NOPE")).isOne();
        assertThat(out).contains("[2] 0A}DATE", "[3] NOPE <-- Command not found");
    }

    @Test
    void aProtectedDriveIsNotWritten() {
        assertThat(run("", "run", "--drive", "B=" + folder, "--protect", "B", "COPY READ.ME B:"))
                .isOne();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void imagesAndTheHomeGoToTheWindow() {
        assertThat(run("", folder.toString())).isZero();
        assertThat(opened).containsExactly(folder.resolve("home"), List.of(folder));
        assertThat(run("", "rnu")).isEqualTo(2);
    }

    private void program(String name, String source) throws IOException {
        Files.write(
                folder.resolve(name + ".COM"),
                Assembler.assemble(" org 100h\n" + source).code());
    }

    private int run(String input, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        StringWriter errors = new StringWriter();
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--home", folder.resolve("home").toString()));
        int status = Launcher.execute(
                all.toArray(String[]::new),
                new Streams(
                        new ByteArrayInputStream(input.getBytes(US_ASCII)),
                        output,
                        new PrintWriter(errors, true),
                        false),
                (home, images) -> {
                    opened.addAll(List.of(home, images));
                    return 0;
                });
        out = output.toString(ISO_8859_1);
        err = errors.toString();
        return status;
    }

    @Test
    void aSlavesLastLineIsShownThoughItHasNoEnd() throws IOException {
        program("P", " ld e,'7'\n ld c,2\n jp 5");
        assertThat(run("", "run", "--drive", "B=" + folder, "--slave", "B:P", "USER"))
                .isZero();
        assertThat(out).contains("[2] 7\r\n");
    }
}
