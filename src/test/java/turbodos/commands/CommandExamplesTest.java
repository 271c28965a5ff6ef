package turbodos.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import turbodos.ManualPage;
import turbodos.machine.Rig;

/** Types the examples of {@code commands.md}: the indented blocks that follow a command's forms. */
class CommandExamplesTest extends CommandBench {
    private static final ManualPage PAGE = new ManualPage("commands.md");

    /** LOGON's example is a list of users. */
    static Stream<String> commandsWithExamples() {
        return Commands.names().stream().filter(name -> PAGE.indented(name).size() > 1 && !name.equals("LOGON"));
    }

    @ParameterizedTest
    @MethodSource("commandsWithExamples")
    void theExamplesSucceed(String name) {
        rig.blank('D', "ibm-3740");
        rig.put("A:LETTER.TXT", "Dear reader");
        rig.put("A:OLD.BAK", "old");
        rig.put("A:HELLO.Z80", new ManualPage("zasm.md").fenced("z80").get(0));
        Rig.Running console = rig.start(null);
        for (String line :
                PAGE.indented(name).stream().skip(1).flatMap(String::lines).toList()) {
            String shown = console.enter(line);
            while (shown.endsWith("(Y/N)? ")) {
                shown = console.enter("Y");
            }
            assertThat(shown).endsWith("0A}");
        }
        console.slave().keyboard().endInput();
        assertThat(console.end().ok()).as(console.console()).isTrue();
    }

    @Test
    void theListOfUsersAdmitsBoth() {
        rig.put("31A:USERID.SYS", PAGE.indented("LOGON").get(1));
        assertThat(ok("LOGON", "SYSTEM", "SESAME")).contains("as user 0, privileged");
        assertThat(ok("LOGON", "GUEST")).contains("as user 1\n");
    }
}
