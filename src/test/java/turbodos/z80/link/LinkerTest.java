package turbodos.z80.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.z80.link.RelItem.ABSOLUTE;
import static turbodos.z80.link.RelItem.CODE;
import static turbodos.z80.link.RelItem.COMMON;
import static turbodos.z80.link.RelItem.DATA;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import turbodos.z80.link.RelItem.Kind;

class LinkerTest {
    private static LinkResult link(RelFile... files) {
        return Linker.link(List.of(files), List.of(), 0x100, name -> Optional.empty());
    }

    private static String hex(LinkResult result) {
        assertThat(result.errors()).isEmpty();
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(result.image());
    }

    /** DW X, X+5 */
    private static RelWriter caller() {
        return new RelWriter()
                .module("MAIN", 4, 0)
                .bytes(0, 0)
                .valued(Kind.EXTERNAL_PLUS, ABSOLUTE, 5)
                .word(CODE, 0)
                .symbol(Kind.CHAIN_EXTERNAL, CODE, 2, "X");
    }

    private static RelFile callee() {
        return new RelWriter()
                .module("SUB", 1, 0)
                .export("X", CODE, 0)
                .bytes(0xC9)
                .end()
                .file("SUB.REL");
    }

    @Test
    void resolvesChainsAndJumpsToTheStart() {
        LinkResult result = link(caller().end(CODE, 0).file("MAIN.REL"), callee());
        assertThat(hex(result)).isEqualTo("C3 03 01 07 01 0C 01 C9");
        assertThat(result.symbols()).containsExactly(Map.entry("X", 0x107));
        assertThat(result.map()).contains("0103   0106   0004   code    MAIN");
    }

    @Test
    void aChainMayPassThroughAddressZero() {
        assertThat(hex(Linker.link(
                        List.of(caller().end(CODE, 0).file("MAIN.REL"), callee()),
                        List.of(),
                        0,
                        name -> Optional.empty())))
                .isEqualTo("04 00 09 00 C9");
    }

    @Test
    void placesCommonThenDataThenCodeAndSetsMemry() {
        RelFile first = new RelWriter()
                .module("A", 2, 2)
                .symbol(Kind.COMMON_SIZE, ABSOLUTE, 2, "C")
                .export("$MEMRY", DATA, 0)
                .word(DATA, 0)
                .end()
                .file("A.REL");
        RelFile second = new RelWriter()
                .module("B", 2, 0)
                .symbol(Kind.COMMON_SIZE, ABSOLUTE, 2, "C")
                .named(Kind.SELECT_COMMON, "C")
                .word(COMMON, 1)
                .valued(Kind.SET_LOCATION, COMMON, 1)
                .bytes(0xCC)
                .end()
                .file("B.REL");
        assertThat(hex(link(first, second))).isEqualTo("00 00 00 00 CC 0B 01 05 01 04 01");
    }

    @Test
    void absoluteCodeKeepsItsPlaceAndTheNextModuleFollows() {
        RelFile absolute = new RelWriter()
                .module("A", 0, 0)
                .valued(Kind.SET_LOCATION, ABSOLUTE, 0x100)
                .bytes(1, 2, 3, 4)
                .end(ABSOLUTE, 0x100)
                .file("A.REL");
        assertThat(hex(link(absolute, callee()))).isEqualTo("01 02 03 04 C9");
    }

    @Test
    void fillsForwardChainsAndExpressions() {
        RelWriter main = new RelWriter().module("A", 3, 0).bytes(0, 0).valued(Kind.CHAIN_ADDRESS, CODE, 0);
        List.of("BX", "C\0\0\3", "A\010", "A\3", "A\1")
                .forEach(field -> main.named(Kind.EXTENSION, field)); // DB HIGH (X+300H)
        assertThat(hex(link(main.bytes(0).end().file("A.REL"), callee()))).isEqualTo("00 00 00 05 01 04 C9");
    }

    @Test
    void takesOnlyWhatIsNeededFromALibraryInAnyOrder() {
        RelFile library = new RelWriter()
                .module("Y", 1, 0)
                .export("Y", CODE, 0)
                .bytes(0x22)
                .end()
                .module("UNUSED", 1, 0)
                .export("Z", CODE, 0)
                .bytes(0x33)
                .end()
                .module("X", 1, 0)
                .export("X", CODE, 0)
                .symbol(Kind.CHAIN_EXTERNAL, ABSOLUTE, 0, "Y")
                .bytes(0x11)
                .end()
                .file("LIB.REL");
        List<RelFile> main =
                List.of(caller().named(Kind.REQUEST_LIBRARY, "LIB").end().file("MAIN.REL"));
        String expected = "00 00 00 07 01 0C 01 11 22";
        assertThat(hex(Linker.link(main, List.of(library), 0x100, name -> Optional.empty())))
                .isEqualTo(expected);
        assertThat(hex(Linker.link(
                        main,
                        List.of(),
                        0x100,
                        name -> Optional.of(library.bytes()).filter(found -> name.equals("LIB.REL")))))
                .isEqualTo(expected);
        assertThat(link(main.get(0)).errors())
                .containsExactly(
                        "The library LIB.REL is needed but was not found",
                        "X is not defined; module MAIN of MAIN.REL uses it");
    }

    @Test
    void saysWhatIsWrongAndMakesNoImage() {
        RelFile huge = new RelWriter().module("BIG", 0xFF00, 0).end().file("BIG.REL");
        RelFile circle = new RelWriter()
                .module("O", 2, 0)
                .word(CODE, 0)
                .symbol(Kind.CHAIN_EXTERNAL, CODE, 0, "X")
                .end()
                .file("O.REL");
        RelFile low = new RelWriter()
                .valued(Kind.SET_LOCATION, ABSOLUTE, 0x80)
                .bytes(1)
                .end()
                .file("LOW.REL");
        RelFile commons = new RelWriter()
                .symbol(Kind.COMMON_SIZE, ABSOLUTE, 1, "C")
                .end()
                .symbol(Kind.COMMON_SIZE, ABSOLUTE, 2, "C")
                .end()
                .file("C.REL");
        LinkResult result =
                link(callee(), callee(), huge, circle, low, commons, new RelFile("TEXT.REL", "hello".getBytes(UTF_8)));
        assertThat(String.join("\n", result.errors()))
                .contains(
                        "X is defined twice",
                        "does not fit",
                        "circle",
                        "at 0080H",
                        "COMMON /C/ is larger",
                        "TEXT.REL is cut short");
        assertThat(result.image()).isEmpty();
    }

    @Test
    void aDamagedFileGivesAnImageOrErrors() {
        Random random = new Random(3);
        for (int round = 0; round < 3000; round++) {
            byte[] bytes = caller().named(Kind.EXTENSION, "BX")
                    .named(Kind.EXTENSION, "A\2")
                    .end()
                    .file("")
                    .bytes();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            LinkResult result = link(new RelFile("A.REL", bytes), callee());
            assertThat(result.errors().isEmpty()).isEqualTo(result.image().length > 0);
        }
    }
}
