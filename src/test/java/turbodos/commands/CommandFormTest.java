package turbodos.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.support.CommandManual;

class CommandFormTest extends CommandBench {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "AUTOLOAD",
                "BACKUP A:",
                "BACKUP B: B:",
                "BUFFERS 5",
                "BUFFERS N1",
                "BUFFERS S1000",
                "CHANGE",
                "CHANGE Z:",
                "CHANGE :",
                "COPY X",
                "COPY X Y ;Q",
                "COPY X B: ;S32",
                "COPY X B: ;S",
                "COPY X Y ;C",
                "COPY READ.ME B: ;YN",
                "DATE TODAY",
                "DATE SET 30-FEB-2001",
                "DATE SET 2001-02-03 25:00",
                "DELETE B:",
                "DELETE X Y",
                "DIR TOOLONGNAME.TXT",
                "DIR Q:",
                "DIR 32A:",
                "DO",
                "DO *.DO",
                "DRIVE BB",
                "DUMP",
                "ERASEDIR",
                "FIFO",
                "FIXMAP X",
                "FORMAT",
                "FORMAT B: ;2S",
                "FORMAT B: ;TC",
                "FORMAT B: NOSUCH",
                "FORMAT B: KPII ;T",
                "GEN",
                "GEN MULTI X.COM",
                "GEN MULTI *.SYS",
                "HELP A B",
                "LABEL",
                "LABEL MY DISK",
                "LABEL B:",
                "LOGOFF NOW",
                "LOGON ME",
                "MASTER 1",
                "OSLOAD X",
                "PRINT READ.ME",
                "PRINT QUEUE=Z",
                "PRINT QUEUE=",
                "PRINT =",
                "PRINT OFF CONSOLE",
                "PRINTER Z",
                "PRINTER A JUMP",
                "QUEUE X ;Q=Z",
                "QUEUE X ;DS",
                "RECEIVE",
                "RENAME X",
                "RENAME A:X B:Y",
                "RESET",
                "RESET 17",
                "SEND",
                "SEND X",
                "SET X",
                "SET X ;R",
                "SET X ;+R-R",
                "SET B: ;+G",
                "SHOW X Y",
                "TYPE",
                "TYPE *.ME",
                "USER 32",
                "USER X",
                "VERIFY",
                "ZASM",
                "ZASM X ;Q"
            })
    void wrongArgumentsShowTheForm(String line) {
        String name = line.split(" ")[0];
        assertThat(fails(line))
                .contains("Usage: " + CommandManual.load().forms(name).get(0), "HELP " + name);
    }

    @Test
    void helpListsEveryCommandOnOneScreenAndExplainsEach() {
        List<String> index = lines("HELP");
        assertThat(index).hasSizeLessThan(23).allMatch(line -> line.length() < 80);
        assertThat(String.join(" ", index).split(" +")).containsAll(Commands.names());
        assertThat(lines("HELP COPY")).isEqualTo(CommandManual.load().text("COPY"));
        assertThat(fails("HELP PIP")).contains("no help on PIP");
    }

    @Test
    void theStarPromptGoesOnAfterAMistakeAndEndsAtAnEmptyLine() {
        assertThat(fails("COPY", "read.me", "read.me b:one", "read.me b:two", ""))
                .contains("* read.me b:one", "Usage: COPY");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:ONE", "0:TWO");
    }

    @Test
    void aDoFileAnswersTheStarPromptAndItsQuestions() {
        rig.put(
                "B:JOB.DO",
                "COPY\n*.GEN B:\nN\nREAD.ME B:\n\nRENAME\nB:READ.ME X\n\nSET\nB:X ;+G\n\nSHOW\nB:X\n\nQUEUE\nB:X\n\nDELETE\nB:*.GEN\nN\n\nUSER\n");
        assertThat(ok("DO B:JOB")).contains("global", "queued", "Current user number: 0");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:JOB.DO", "0:X");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BACKUP A: B:",
                "BUFFERS N4",
                "COPY 0A:READ.ME B:",
                "COPY A:DIR.COM B: ;D2",
                "DATE SET 2000-01-01",
                "DELETE 0B:X",
                "DIR 0B:",
                "DUMP $.DIR",
                "ERASEDIR B:",
                "FIXMAP B:",
                "FORMAT B: ;2DT",
                "MASTER",
                "OSLOAD",
                "QUEUE 0A:READ.ME",
                "RESET 1",
                "TYPE 31A:USERID.SYS",
                "USER 0"
            })
    void whatNeedsPrivilegeSaysSo(String line) {
        rig.put("B:X", "kept");
        withoutPrivilege();
        assertThat(fails(line)).containsIgnoringCase("privilege");
        assertThat(rig.names('B')).containsExactly("0:X");
    }
}
