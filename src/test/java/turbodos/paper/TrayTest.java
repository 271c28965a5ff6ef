package turbodos.paper;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrayTest {
    private static final Instant NOON = Instant.parse("1981-09-01T12:00:00Z");
    private static final byte[] LETTER = "D\bDear Sir\r\n\f".getBytes(US_ASCII);

    @TempDir
    Path home;

    @Test
    void jobsSurviveARestartAndAreFoundByTheirPrintedText() throws IOException {
        Path folder = home.resolve("tray");
        Tray tray = new Tray(folder);
        assertThat(tray.list()).isEmpty();
        assertThat(folder).doesNotExist();
        TrayJob letter = tray.add("LETTER", "user 0", 'A', NOON, LETTER);
        TrayJob listing = tray.add("LISTING", "user 3", 'B', NOON, new byte[] {'x'});

        Tray again = new Tray(folder);
        assertThat(again.list()).containsExactly(listing, letter);
        assertThat(again.read(letter)).isEqualTo(LETTER);
        assertThat(again.search("dear sir")).containsExactly(letter);
        again.remove(letter);
        assertThat(again.list()).containsExactly(listing);
    }

    @Test
    void newerAndDamagedJobsAreReportedAndLeftAlone() throws IOException {
        byte[] newer = {'T', 'D', 'P', 'R', 0, 2};
        Files.write(home.resolve("000001.job"), newer);
        Files.write(home.resolve("000002.job"), new byte[] {'T'});
        Tray tray = new Tray(home);
        TrayJob good = tray.add("LETTER", "user 0", 'A', NOON, LETTER);
        List<String> problems = new ArrayList<>();
        assertThat(tray.list(problems::add)).containsExactly(good);
        assertThat(problems)
                .satisfiesExactly(
                        p -> assertThat(p).contains("damaged"),
                        p -> assertThat(p).contains("newer release"));
        assertThat(home.resolve("000001.job")).hasBinaryContent(newer);
    }

    @Test
    void theFirstReleasesTrayStillOpens() throws Exception {
        Tray tray = new Tray(Path.of(getClass().getResource("/frozen/tray").toURI()));
        TrayJob job = tray.list().get(0);
        assertThat(job).isEqualTo(new TrayJob(1, "LETTER", "user 0", 'A', NOON, LETTER.length));
        assertThat(tray.read(job)).isEqualTo(LETTER);
    }
}
