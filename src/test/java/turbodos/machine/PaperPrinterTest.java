package turbodos.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.paper.Tray;

class PaperPrinterTest {
    @Test
    void aVeryLongJobGoesToTheTrayInPartsWithNothingLost(@TempDir Path folder) throws IOException {
        Tray tray = new Tray(folder);
        PaperPrinter printer = new PaperPrinter(0, tray);
        byte[] page = new byte[4096];
        printer.begin("RUNAWAY", "slave 1");
        for (int printed = 0; printed <= PaperPrinter.LONGEST_JOB; printed += page.length) {
            printer.write(page, 0, page.length);
        }
        printer.end();
        assertThat(tray.list())
                .map(job -> tray.read(job).length)
                .containsExactlyInAnyOrder(PaperPrinter.LONGEST_JOB, page.length);
    }
}
