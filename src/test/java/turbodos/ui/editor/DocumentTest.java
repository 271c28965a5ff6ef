package turbodos.ui.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static Document of(String bytes) {
        return Document.of(bytes.getBytes(ISO_8859_1));
    }

    private static String saved(Document document) {
        return new String(Document.encode(document.text()), ISO_8859_1).replaceAll("\u001a+$", "");
    }

    @Test
    void controlCharactersAndOverprintingSurvive() {
        String text = "A \2bold\2 word\r\nunder\r_____\r\n\f\tnext\177\r\n";
        assertThat(of(text + "\u001ajunk").kind()).isEqualTo(Document.Kind.PLAIN);
        assertThat(saved(of(text + "\u001ajunk"))).isEqualTo(text);
    }

    @Test
    void anyLineEndBecomesCpms() {
        assertThat(saved(of("one\ntwo\n"))).isEqualTo("one\r\ntwo\r\n");
        assertThat(saved(of("one\rtwo\r"))).isEqualTo("one\r\ntwo\r\n");
    }

    @Test
    void whatSavingWouldAlterIsNotOpenedForEditing() {
        assertThat(of("Dea\u00f2 si\u00f2 \u008d\nyes\r\n"))
                .isEqualTo(new Document(Document.Kind.MARKED, "Dear sir \nyes\n", false));
        assertThat(of("x".repeat(200) + "\u001a" + "y".repeat(200)).kind()).isEqualTo(Document.Kind.TRAILING);
        assertThat(Document.of("\uFEFFwide".getBytes(StandardCharsets.UTF_16LE)).text())
                .isEqualTo("wide");
        assertThat(of("\u00c3\0\1\0\0\0\5\3").text()).startsWith("000000  C3 00 01 00");
    }

    @Test
    void onlyNewCharactersBeyondAsciiAreObjectedTo() {
        assertThat(of("plain").objection("plain café")).get().asString().contains("é");
        Document unicode = Document.of("café".getBytes(UTF_8));
        assertThat(unicode.objection("café crème")).isEmpty();
        assertThat(Document.encode(unicode.text())).startsWith("café".getBytes(UTF_8));
    }

    @Test
    void editableTextIsAlwaysSavedAsItWasRead() {
        Random random = new Random(7);
        int editable = 0;
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder("\r\n");
            for (int i = random.nextInt(60); i > 0; i--) {
                int c = random.nextInt(20) == 0 ? 1 + random.nextInt(255) : 'a';
                text.append(c == '\n' || c == 0x1A ? "\r\n" : String.valueOf((char) c));
            }
            Document document = of(text.toString());
            if (document.kind() == Document.Kind.PLAIN) {
                editable++;
                assertThat(saved(document)).isEqualTo(text.toString());
            }
        }
        assertThat(editable).isGreaterThan(500);
    }
}
