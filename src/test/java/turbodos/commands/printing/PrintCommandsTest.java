package turbodos.commands.printing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;

class PrintCommandsTest extends CommandBench {
    @BeforeEach
    void putPage() {
        rig.put("B:PAGE.TXT", "page\n");
    }

    @Test
    void printRoutesOutput() {
        assertThat(ok("PRINT")).contains("spooled on drive A to queue A");
        assertThat(ok("PRINT DRIVE=B QUEUE = C\\TYPE B:PAGE.TXT ;L")).contains("on drive B to queue C");
        assertThat(rig.printed('C')).isEqualTo("page\r\n");
        assertThat(ok("PRINT P=D\\TYPE B:PAGE.TXT ;L")).contains("direct to printer D");
        assertThat(rig.printed('D')).isEqualTo("page\r\n");
        assertThat(ok("PRINT CONSOLE\\TYPE B:PAGE.TXT ;L")).contains("to the console", "\npage\n");
        assertThat(ok("PRINT OFF\\TYPE B:PAGE.TXT ;L\\PRINT DRIVE=B"))
                .contains("is off", "on drive B to queue A")
                .doesNotContain("page");
        assertThat(ok("PRINT DRIVE=B FILE\\TYPE B:PAGE.TXT ;L")).contains("not queued");
        assertThat(rig.text("B:-PRINT-.001")).isEqualTo("page\n");
        assertThat(rig.printed('A')).isEmpty();
    }

    @Test
    void printerShowsAssignsStopsAndResumes() {
        assertThat(lines("PRINTER")).hasSize(16).endsWith("Printer P prints from queue P");
        assertThat(ok("PRINTER A OFF\\PRINTER B QUEUE=A STOP\\QUEUE B:PAGE.TXT"))
                .contains("Printer A is offline", "Printer B prints from queue A (stopped)");
        assertThat(rig.printed('B')).isEmpty();
        assertThat(lines("PRINTER B GO")).containsExactly("Printer B prints from queue A");
        assertThat(rig.printed('B')).isEqualTo("page\r\n");
        assertThat(rig.printed('A')).isEmpty();
        assertThat(ok("PRINTER B TERMINATE\\PRINTER B BEGIN")).containsOnlyOnce("(stopped)");
    }

    @Test
    void aWrongOrderKeepsTheOthersFromTakingEffect() {
        fails("PRINTER A OFF JUMP");
        assertThat(lines("PRINTER A")).containsExactly("Printer A prints from queue A");
    }

    @Test
    void queueKeepsOrDeletes() {
        rig.put("3B:MORE.TXT", "more\n");
        ok("PRINT QUEUE=E\\QUEUE B:*.TXT ;NS\\QUEUE 3B:MORE.TXT ;Q=FD");
        assertThat(rig.printed('E')).isEqualTo("page\r\n");
        assertThat(rig.printed('F')).isEqualTo("more\r\n");
        assertThat(rig.names('B')).containsExactly("0:PAGE.TXT");
    }

    @Test
    void aFileThatGrewWhileItWaitedIsPrintedWholeBeforeItIsDeleted() {
        rig.put("B:LOG", "short");
        ok("PRINTER A STOP\\QUEUE B:LOG ;D");
        rig.put("B:LOG", "longer".repeat(100));
        ok("PRINTER A GO");
        assertThat(rig.printed('A')).isEqualTo("longer".repeat(100));
        assertThat(rig.names('B')).doesNotContain("0:LOG");
    }
}
