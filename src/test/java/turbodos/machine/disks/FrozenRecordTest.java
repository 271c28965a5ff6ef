package turbodos.machine.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import turbodos.machine.Frozen;
import turbodos.media.file.FileStamp;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the sample is filed under a Unix path")
class FrozenRecordTest {
    @TempDir
    Path home;

    @Test
    void aRecordIsFoundAndLeadsToItsOriginal() throws IOException {
        ImageRecord record = new ImageRecords(Frozen.copy("images", home)).read(Path.of(Frozen.IMAGE));
        assertThat(record.format()).isEqualTo("turbodos-5-ds40");
        assertThat(record.describes(new FileStamp("", 409_600, 1_797_868_944_967_330_048L)))
                .isTrue();
        assertThat(new Originals(Frozen.copy("originals", home), Originals.ROOM)
                        .find(record.original())
                        .orElseThrow())
                .hasContent("As it arrived");
    }

    @Test
    void aNewerRecordIsNeitherReadNorReplaced() throws IOException {
        Path file = Frozen.fromTheFuture(Frozen.copy("images", home), "version=");
        ImageRecords records = new ImageRecords(file.getParent());
        assertThatThrownBy(() -> records.read(Path.of(Frozen.IMAGE))).hasMessageContaining("newer release");
        assertThatThrownBy(() -> records.write(Path.of(Frozen.IMAGE), ImageRecord.NONE))
                .hasMessageContaining("newer release");
        assertThat(file).content().startsWith("version=99");
    }
}
