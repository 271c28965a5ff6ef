package turbodos.machine.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiskImagesTest {
    @ParameterizedTest
    @EnumSource(Starter.class)
    void theCommittedImageIsWhatItsSourcesBuild(Starter starter) throws IOException {
        byte[] built = new DiskBuilder(Path.of("src", "main", "disks")).build(starter);
        assertThat(Arrays.mismatch(Files.readAllBytes(Path.of("disk-images", starter.fileName())), built))
                .as("disk-images/%s is stale: run mvn compile exec:java@disks", starter.fileName())
                .isEqualTo(-1);
    }
}
