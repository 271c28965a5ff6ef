package turbodos.commands.gen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.ManualPage;
import turbodos.commands.CommandBench;

class GenLinkTest extends CommandBench {
    /** {@code START: CALL SAY / RET / END START}, with SAY external, in Microsoft's format. */
    private static final String MAIN = "8513505253a5000013504006680000c98c808035341599c800009e1a";
    /** {@code SAY: LD DE,TEXT / LD C,9 / JP 5 / TEXT: DB 'Hello$'}, with both labels public. */
    private static final String SUB =
            "84d4d550a0353415981151156152500001350e0008d080007025860500120ca6c361bc491d00006a682b31d08008a88ab0a93800009e1a";

    @BeforeEach
    void putModules() {
        rig.put("B:MAIN.REL", HexFormat.of().parseHex(MAIN));
        rig.put("B:SUB.REL", HexFormat.of().parseHex(SUB));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAIN\nSUB\n", "b:main.rel, sub/s"})
    void linksAProgramThatRuns(String modules) {
        rig.put("B:P.GEN", modules);
        assertThat(ok("GEN B:P ;MS\\B:P"))
                .contains("0107 SAY", "010F TEXT", "code    SUB", "0B:P.COM written", "\nHello");
    }

    @Test
    void patchesByPublicSymbolOrAddress() {
        rig.put("B:P.GEN", "MAIN SUB");
        rig.put("B:P.PAR", "SAY+1 = TEXT+1\nTEXT+1 = \"J\"\n0113 = '!'\n");
        assertThat(ok("GEN B:P A:Q.COM\\Q")).contains("\nJll!");
    }

    @ParameterizedTest
    @CsvSource({
        "MAIN,,SAY is not defined",
        "MAIN GONE,,P.GEN line 1: 0B:GONE.REL not found",
        "MAIN SUB,NONE=1,NONE is not a public symbol",
        "MAIN SUB,TEXT+6=1,does not lie within",
        "MAIN SUB P.GEN,,P.GEN"
    })
    void saysWhatIsWrongAndWritesNothing(String modules, String patches, String reason) {
        rig.put("B:P.GEN", modules);
        rig.put("B:P.PAR", patches == null ? "" : patches);
        assertThat(fails("GEN B:P")).contains(reason, "1 error; nothing was written");
        assertThat(rig.names('B')).doesNotContain("0:P.COM");
    }

    @Test
    void theManualsListLinks() {
        rig.put("B:SUBS.REL", HexFormat.of().parseHex(SUB));
        rig.put("B:MYLIB.REL", HexFormat.of().parseHex(SUB));
        rig.put(
                "B:P.GEN",
                new ManualPage("gen.md").indented("Linking a program").get(0));
        assertThat(ok("GEN B:P\\B:P")).contains("\nHello");
    }
}
