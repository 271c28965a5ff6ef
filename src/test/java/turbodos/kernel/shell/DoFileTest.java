package turbodos.kernel.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;

class DoFileTest extends CommandBench {
    /** Prints a line that it reads with function 10, then a key that it reads with function 6. */
    private static final String ASKER = """
     ld de,line
     ld c,10
     call 5
    key: ld e,0FFh
     ld c,6
     call 5
     or a
     jr z,key
     ld e,a
     ld c,5
     call 5
     ld a,(line+2)
     ld e,a
     ld c,5
     jp 5
    line: db 20,0
    """;

    @Test
    void nestsAlsoFromInsideAString() {
        rig.put("A:OUTER.DO", "; a comment\nUSER\\DO INNER.TXT {2} \"two words\"\\DRIVE\nPRINT\n");
        rig.put("A:INNER.TXT", "DIR {1}\nDIR {3,B:}\n;{2}\nHELP {4,DATE}");
        assertThat(ok("DO OUTER x B:*.Z80\\BUFFERS").lines().filter(line -> line.startsWith("0A}")))
                .containsExactly(
                        "0A}DO OUTER x B:*.Z80",
                        "0A}USER",
                        "0A}DO INNER.TXT B:*.Z80 \"two words\"",
                        "0A}DIR B:*.Z80",
                        "0A}DIR B:",
                        "0A}HELP DATE",
                        "0A}DRIVE",
                        "0A}PRINT",
                        "0A}BUFFERS");
    }

    @Test
    void aQuotedArgumentKeepsItsSpaces() {
        rig.put("A:X.DO", "{1}");
        assertThat(ok("DO X \"USER 7\"\\USER")).contains("7A}USER");
    }

    @Test
    void aProgramReadsFromItExceptThroughFunction6() {
        rig.assemble("A:ASK.COM", ASKER);
        rig.put("A:X.DO", "ASK\nfrom the file\nDATE");
        assertThat(rig.run("DO X", "k").console()).contains("1981");
        assertThat(rig.printed('A')).isEqualTo("kf");
    }

    @Test
    void aRunawayStopsWithAMessage() {
        rig.put("A:X.DO", "DO X\nDATE");
        assertThat(fails("DO X")).contains("nested 32 deep").doesNotContain("1981");
        assertThat(rig.master().memory().map())
                .noneMatch(segment -> segment.purpose().equals("DO file"));
    }

    @Test
    void mayBeLongerThanMemory() {
        rig.put("B:X.DO", "; nothing but a remark\n".repeat(5000) + "DATE");
        assertThat(ok("DO B:X")).contains("1981");
    }

    @ParameterizedTest
    @CsvSource({
        "US-ASCII,'',LF,''",
        "US-ASCII,'',CR,LF",
        "US-ASCII,'',CRLF,EOF",
        "UTF-8,BOM,CRLF,CRLF",
        "UTF-16LE,BOM,CRLF,''",
        "UTF-16BE,BOM,LF,LF",
        "UTF-16LE,'',CRLF,CRLF"
    })
    void isReadAsPeopleSaveIt(String charset, String start, String lineEnd, String end) {
        String text = start + String.join(lineEnd, "\tuser\t1", "", "  b:", "date") + end;
        rig.put(
                "A:X.DO",
                text.replace("BOM", "\uFEFF")
                        .replace("CR", "\r")
                        .replace("LF", "\n")
                        .replace("EOF", "\32junk")
                        .getBytes(Charset.forName(charset)));
        assertThat(ok("DO X")).contains("1B}date", "1981");
    }

    @Test
    void aProgramActivatesOrCancelsOne() {
        rig.put("A:X.DO", "HELP {1,DATE}");
        Puppet z80 = new Puppet(rig);
        assertThat(z80.call(98, z80.fcb("NONE.DO"))).isEqualTo(0xFF);
        z80.call(98, z80.fcb("X.DO"));
        z80.call(98, 0);
        assertThat(z80.call(66, z80.fcb("X.DO"), z80.counted("USER")).a()).isZero();
        assertThat(z80.exit().console()).contains("0A}HELP USER").doesNotContain("HELP DATE");
    }

    @Test
    void aLetterOutsideAsciiNeverBecomesAWildCardAndCurledQuotesAreQuotes() {
        rig.put("B:CAFE.TXT", "keep");
        rig.put("A:INNER.DO", "DIR {1}");
        rig.put(
                "A:JOB.DO",
                "; r\u00e9sum\u00e9\nDELETE B:CAF\u0118.TXT ;N\nDO INNER \u201CB:*.TXT\u201D".getBytes(UTF_8));
        assertThat(fails("DO JOB"))
                .contains("DELETE <-- Character U+0118 is not ASCII", "0A}DIR B:*.TXT")
                .doesNotContain("U+00E9");
        assertThat(rig.names('B')).contains("0:CAFE.TXT");
    }

    @Test
    void goesOnAfterANul() {
        rig.put("A:X.DO", "USER\n\0DATE\n");
        assertThat(ok("DO X")).contains("}USER", "}DATE");
    }
}
