package turbodos.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fxmisc.richtext.model.StyleSpan;
import org.junit.jupiter.api.Test;
import turbodos.media.cpm.FileName;

class SyntaxTest {
    private static List<String> tokens(String file, String text) {
        List<String> tokens = new ArrayList<>();
        int at = 0;
        for (StyleSpan<Collection<String>> span : Syntax.of(FileName.of(file)).colour(text)) {
            for (String style : span.getStyle()) {
                tokens.add(style.replace("code-", "") + " " + text.substring(at, at + span.getLength()));
            }
            at += span.getLength();
        }
        assertThat(at).isEqualTo(text.length());
        return tokens;
    }

    @Test
    void z80() {
        assertThat(tokens("X.Z80", "go: ex af,af' ; it's\n db 'a;b',0FFh\n jp address"))
                .containsExactly(
                        "label go:",
                        "keyword ex",
                        "name af",
                        "name af'",
                        "comment ; it's",
                        "directive db",
                        "text 'a;b'",
                        "number 0FFh",
                        "keyword jp");
    }

    @Test
    void doFiles() {
        assertThat(tokens("X.DO", "; note\nCOPY {1} B: ;N\\DIR"))
                .containsExactly(
                        "comment ; note", "keyword COPY", "name {1}", "directive ;N", "label \\", "keyword DIR");
    }

    @Test
    void basic() {
        assertThat(tokens("X.BAS", "10 PRINT \"REM\";CHR$(7):REM done"))
                .containsExactly(
                        "label 10", "keyword PRINT", "text \"REM\"", "name CHR$", "number 7", "comment REM done");
    }

    @Test
    void otherTextHasNoColours() {
        assertThat(tokens("X.TXT", "ld a,1")).isEmpty();
        assertThat(tokens("X.Z80", "")).isEmpty();
    }
}
