package turbodos.commands.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;

class FileCommandsTest extends CommandBench {
    @Test
    void dirShowsLabelDateRoomAndSortedSizes() {
        for (String name : List.of("E", "D.TXT", "C.COM", "LONGNAME.TXT")) {
            rig.put("B:" + name, "x");
        }
        rig.put("B:BIG.DAT", noise(101));
        rig.put("4B:OTHER", "x");
        ok("LABEL B:LETTERS");
        List<String> lines = lines("DIR B:");
        assertThat(lines.get(0)).matches("LETTERS +15-Sep-1981 12:00:\\d\\d +\\d+K free");
        assertThat(lines.get(1)).matches("0B:\\*\\.\\* +5 files +110K shown");
        assertThat(lines.subList(2, lines.size()))
                .containsExactly(
                        "BIG.DAT       102K  C.COM           2K  D.TXT           2K  E               2K",
                        "LONGNAME.TXT    2K");
        assertThat(ok("DIR B:*.TXT")).contains("2 files").doesNotContain("C.COM");
        assertThat(ok("DIR 4B:")).contains("OTHER", "1 file ");
        assertThat(ok("DIR B:NONE")).contains("0 files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DIR B:", "TYPE READ.ME", "DUMP DIR.COM", "SHOW *.GEN", "DRIVE B:", "HELP SET"})
    void optionLSendsTheListingToThePrinter(String command) {
        List<String> shown = lines(command);
        assertThat(lines(command + " ;L")).isEmpty();
        assertThat(rig.printed('A').replaceAll("12:00:..", ""))
                .isEqualTo((String.join("\r\n", shown) + "\r\n").replaceAll("12:00:..", ""));
    }

    @Test
    void deleteSparesReadOnlyFilesAndThoseNotConfirmed() {
        for (String name : List.of("A.BAK", "B.BAK", "C.BAK", "D.TXT")) {
            rig.put("B:" + name, "x");
        }
        assertThat(fails("SET B:A.BAK ;+R\\DELETE B:*.BAK ;Y", "Y", "Y", "N"))
                .contains("0B:A.BAK is read-only", "0B:B.BAK deleted");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:A.BAK", "0:C.BAK", "0:D.TXT");
        assertThat(fails("DELETE B:*.OLD")).contains("0B:*.OLD not found");
    }

    @Test
    void renameFillsWildCardsAndNeverReplaces() {
        for (String name : List.of("A.TXT", "B.TXT", "B.OLD")) {
            rig.put("B:" + name, name);
        }
        assertThat(fails("RENAME B:*.TXT *.OLD ;N")).contains("0B:A.TXT renamed to 0B:A.OLD", "0B:B.OLD exists");
        assertThat(rig.text("B:B.OLD")).isEqualTo("B.OLD");
        assertThat(fails("RENAME *.OLD B:SAME ;N")).contains("0B:SAME exists");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:SAME", "0:B.TXT", "0:B.OLD");
        assertThat(fails("RENAME B:SAME $.DIR")).contains("cannot name a file");
        assertThat(fails("SET B:SAME ;+R\\RENAME B:SAME X")).contains("read-only");
    }

    @Test
    void renameToSignsSetsAttributes() {
        rig.put("B:X", "x");
        ok("RENAME B:X #+######.#+#");
        assertThat(attributes('B', "X")).isEqualTo("SG");
    }

    @Test
    void setChangesOnlyTheAttributesNamed() {
        rig.put("B:X", "x");
        ok("SET B:X ;+ESFRGA");
        assertThat(lines("SHOW B:X"))
                .singleElement()
                .asString()
                .matches("0B:X +ESFRGA exclusive, shared, FIFO, read-only, global, archived");
        ok("SET B:* ;-EFA +R -S N");
        assertThat(attributes('B', "X")).isEqualTo("RG");
        assertThat(ok("SET B:X ;-RG")).contains("no attributes");
    }

    @Test
    void setProtectsADrive() {
        rig.put("B:X", "x");
        assertThat(fails("SET B: ;+R\\SHOW B:\\DELETE B:X")).contains("Drive B: is read-only", "write-protected");
        assertThat(ok("SET B: ;-R\\DELETE B:X\\SHOW P:")).contains("read/write", "Drive P: is empty");
    }

    @Test
    void dumpShowsHexAndText() {
        rig.put("B:X", "Hello");
        assertThat(lines("DUMP B:X"))
                .hasSize(9)
                .startsWith("Record 0", "0000000  48 65 6C 6C 6F 1A 1A 1A 1A 1A 1A 1A 1A 1A 1A 1A  Hello...........");
        assertThat(ok("DUMP B:$.DIR")).contains("00 58 20 20");
    }

    static Stream<Arguments> texts() {
        String text = "“Café” – one\ntwo\n";
        return Stream.of(
                Arguments.of("CP/M", "\"Cafe\" - one\r\ntwo\r\n\u001Ajunk".getBytes(UTF_8)),
                Arguments.of("LF", "\"Cafe\" - one\ntwo".getBytes(UTF_8)),
                Arguments.of("CR", "\"Cafe\" - one\rtwo\r".getBytes(UTF_8)),
                Arguments.of("UTF-8", text.getBytes(UTF_8)),
                Arguments.of("UTF-8 marked", ("\uFEFF" + text).getBytes(UTF_8)),
                Arguments.of("UTF-16LE", ("\uFEFF" + text).getBytes(UTF_16LE)),
                Arguments.of("UTF-16BE", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16BE)),
                Arguments.of("Windows", "“Cäfé” – one\r\ntwo\r\n".getBytes(Charset.forName("windows-1252"))),
                Arguments.of(
                        "WordStar",
                        "\"\2Cafe\2\u00A2\u00A0\u00AD on\u00E5\u008D\nt\u001Ewo\r\n\u001A".getBytes(ISO_8859_1)),
                Arguments.of(
                        "WordStar 5",
                        "\u001D\4\0\u001A\u001DZ\u001D\"Cafe\" - on\u00E5\r\ntwo\r\n".getBytes(ISO_8859_1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("texts")
    void typeShowsTextReadably(String kind, byte[] bytes) {
        rig.put("B:X", bytes);
        assertThat(lines("TYPE B:X")).as(kind).containsExactly("\"Cafe\" - one", "two");
    }

    @Test
    void typeKeepsCharactersWholeAcrossThePiecesOfALongFile() {
        rig.put("B:X", ("plain\n".repeat(6000) + "ééé\n".repeat(12_000)).getBytes(UTF_8));
        assertThat(lines("TYPE B:X")).hasSize(18_000).containsOnly("plain", "eee");
    }

    @Test
    void typeLeavesAFifoAlone() {
        assertThat(fails("FIFO B:F\\SEND B:F HI\\TYPE B:F\\FIFO B:F", "R", "2"))
                .contains("is a FIFO. RECEIVE", "holding 1 of 2");
    }

    @Test
    void aPatternThatGoesOnAfterItsStarIsRefused() {
        rig.put("B:KEEP.TXT", "keep");
        assertThat(fails("DELETE B:*OLD.TXT ;N")).contains("Nothing may follow a *");
        assertThat(fails("DELETE B:KEEP.*Y ;N")).contains("Nothing may follow a *");
        assertThat(rig.names('B')).containsExactly("0:KEEP.TXT");
    }

    @Test
    void setCannotLiftATabThatAPersonSet() throws IOException {
        rig.workstation.drives().protect(1, true);
        assertThat(fails("SET B: ;+R\\SET B: ;-R\\COPY READ.ME B:")).contains("only be cleared");
        assertThat(rig.names('B')).isEmpty();
        rig.workstation.drives().protect(1, false);
        ok("SET B: ;+R\\SET B: ;-R\\COPY READ.ME B:");
    }
}
