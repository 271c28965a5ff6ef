package turbodos.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static turbodos.terminal.TerminalTest.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends each terminal what ncurses would, and checks the effect that terminfo promises. Needs tput and the entries. */
class TerminfoTest {
    private static final Map<Character, Character> LINE_ART =
            Map.of('j', '┘', 'k', '┐', 'l', '┌', 'm', '└', 'n', '┼', 'q', '─', 't', '├', 'x', '│', 'g', '±', '+', '→');

    private String entry;
    private TerminalType type;

    @ParameterizedTest
    @CsvSource({
        "adm3a,adm3a",
        "kaypro,kaypro",
        "tvi925,tvi925",
        "osborne,osborne",
        "vt52,vt52",
        "h19,h19",
        "vt100,vt100",
        "adm3a,mixed",
        "kaypro,mixed",
        "vt100,mixed"
    })
    void capabilitiesHaveTheirEffect(String name, String id) throws Exception {
        entry = name;
        type = TerminalType.byId(id).orElseThrow();
        assumeTrue(!tput("clear").isEmpty(), "tput or the terminfo entry is missing");
        Map<String, String> effects = Map.ofEntries(
                Map.entry("clear", "*"),
                Map.entry("home", "*bc|def|ghi"),
                Map.entry("cr", "abc|*ef|ghi"),
                Map.entry("cub1", "abc|*ef|ghi"),
                Map.entry("cuf1", "abc|de*|ghi"),
                Map.entry("cuu1", "a*c|def|ghi"),
                Map.entry("cud1", "abc|def|g*i"),
                Map.entry("ri", "a*c|def|ghi"),
                Map.entry("el", "abc|d*|ghi"),
                Map.entry("el1", "abc| *f|ghi"),
                Map.entry("ed", "abc|d*"),
                Map.entry("dch1", "abc|d*|ghi"),
                Map.entry("ich1", "abc|d*ef|ghi"),
                Map.entry("smir", "abc|d*ef|ghi"),
                Map.entry("ht", "abc|def     *|ghi"),
                Map.entry("cbt", "abc|*ef|ghi"));
        for (Map.Entry<String, String> effect : effects.entrySet()) {
            check(effect.getKey(), "", "*", effect.getValue());
        }
        check("il1", "\r", "", "abc||def|ghi");
        check("dl1", "\r", "", "abc|ghi");
        check("ind", tput("cup", "23", "0"), "", "def|ghi");
        check("tsl", "", "status" + tput("fsl") + "*", "abc|d*f|ghi");
        check("is2", "", tput("clear") + "*", "*");
        attribute("smul", "rmul", Cell.UNDERLINE);
        attribute("rev", "sgr0", Cell.REVERSE);
        attribute("bold", "sgr0", Cell.BOLD);
        attribute("blink", "sgr0", Cell.BLINK);
        attribute("smso", "rmso", entry.equals("osborne") ? Cell.DIM : Cell.REVERSE);
        arrows();
        lineArt();
    }

    private void check(String capability, String before, String after, String expected) throws Exception {
        String code = tput(capability);
        if (code.isEmpty()) {
            return;
        }
        Terminal terminal = start("abc\r\ndef\r\nghi" + tput("cup", "1", "1") + before + code + after);
        assertThat(terminal.snapshot().text().stripTrailing().replace('\n', '|'))
                .as(capability)
                .isEqualTo(expected);
    }

    private void attribute(String on, String off, int attribute) throws Exception {
        if (tput(on).isEmpty()) {
            return;
        }
        ScreenLine line =
                start(tput(on) + "a" + tput(off) + "b").snapshot().lines().get(0);
        assertThat(line.cell(line.text().indexOf('a')) ^ line.cell(line.text().indexOf('b')))
                .as(on)
                .isEqualTo(('a' ^ 'b') | attribute);
    }

    private void arrows() throws Exception {
        Terminal terminal = start(tput("smkx"));
        Map<Arrow, String> keys =
                Map.of(Arrow.UP, "kcuu1", Arrow.DOWN, "kcud1", Arrow.LEFT, "kcub1", Arrow.RIGHT, "kcuf1");
        for (Arrow arrow : Arrow.values()) {
            String code = tput(keys.get(arrow));
            // The Osborne's Down key is the one place where it parts from the TeleVideo.
            if (!code.isEmpty() && !(entry.equals("osborne") && arrow == Arrow.DOWN)) {
                assertThat(terminal.arrow(arrow)).asString().isEqualTo(code);
            }
        }
    }

    private void lineArt() throws Exception {
        String pairs = tput("acsc");
        String graphics = tput("enacs") + tput("smacs");
        for (int i = 0; i < pairs.length(); i += 2) {
            Character expected = LINE_ART.get(pairs.charAt(i));
            if (expected != null) {
                assertThat(start(graphics + pairs.charAt(i + 1)).snapshot().text())
                        .startsWith(expected.toString());
            }
        }
    }

    private Terminal start(String bytes) throws Exception {
        return feed(new Terminal(type), tput("clear") + bytes);
    }

    private String tput(String... capability) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("tput", "-T", entry));
        command.addAll(List.of(capability));
        try {
            java.lang.Process process = new ProcessBuilder(command).start();
            String code = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
            return process.waitFor() == 0 ? code : "";
        } catch (IOException noTput) {
            return "";
        }
    }
}
