package turbodos.commands.logon;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserListTest {
    private static final UserList.Entry ANN = new UserList.Entry("ANN", "SECRET", 3, true, 1);
    private static final UserList.Entry BOB = new UserList.Entry("BOB", "", 30, false, -1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ANN, SECRET, 3P, B\r\nBOB, , 30\r\n\u001A",
                "ann,secret,3p,b:\nbob,,30",
                "\uFEFF; who\r\r\tAnn ,\tSecret , 3 P , B ; the boss\rbob,,30,\r",
                "\"ANN\",\"SECRET\",\"3P\",\"B\"\n,,,\n\"BOB\",\"\",\"30\",\"\",\n"
            })
    void readsTheListAsPeopleSaveIt(String text) {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            assertThat(UserList.parse(text.getBytes(charset))).isEqualTo(new UserList(List.of(ANN, BOB), List.of()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EVE",
                "EVE,HUSH",
                "EVE,0P",
                "EVE,HUSH,31",
                "EVE,HUSH,X",
                "EVE,HUSHHUSH9,1",
                "EVEEVEEVE,HUSH,1",
                ",HUSH,1",
                "EVE,HUSH,1,Q",
                "EVE,HUSH,1,A,MORE",
                "EVE;HUSH;1",
                "EVE,HUSHÉ,1",
                "BOB,HUSH,0P"
            })
    void aFaultyLineLetsNobodyInAndIsNotQuoted(String line) {
        UserList list = UserList.parse(("BOB,,30\n" + line + "\n").getBytes(UTF_8));
        assertThat(list.entries()).containsExactly(BOB);
        assertThat(list.problems())
                .singleElement()
                .asString()
                .contains("line 2")
                .doesNotContain("HUSH", "EVE");
    }

    @Test
    void aPasswordMayHoldASemicolonAndMustMatchWhole() {
        UserList.Entry entry =
                UserList.parse("ANN,A;B,1".getBytes(UTF_8)).find("ann").orElseThrow();
        assertThat(entry.accepts("a;b")).isTrue();
        assertThat(entry.accepts("A")).isFalse();
        assertThat(entry.accepts("A;BC")).isFalse();
        assertThat(entry.accepts("")).isFalse();
    }
}
