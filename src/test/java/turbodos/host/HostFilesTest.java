package turbodos.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HostFilesTest {
    @TempDir
    Path temp;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anAtomicWriteKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Path file = temp.resolve("new/settings");
        AtomicFiles.write(file, new byte[] {1});
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        AtomicFiles.write(Files.createSymbolicLink(temp.resolve("link"), file), new byte[] {2});
        assertThat(file).hasBinaryContent(new byte[] {2});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(temp.resolve("new").toFile().list()).containsExactly("settings");
    }

    @Test
    void theDataFolderIsThePlatformsUsualOne() {
        assertThat(DataFolder.of("Linux", temp, Map.of("XDG_DATA_HOME", "")))
                .isEqualTo(temp.resolve(".local/share/turbodos"));
        assertThat(DataFolder.of("Linux", temp, Map.of("XDG_DATA_HOME", temp.toString())))
                .isEqualTo(temp.resolve("turbodos"));
        assertThat(DataFolder.of("Mac OS X", temp, Map.of()))
                .isEqualTo(temp.resolve("Library/Application Support/TurboDOS"));
        assertThat(DataFolder.of("Windows 11", temp, Map.of("APPDATA", temp.toString())))
                .isEqualTo(temp.resolve("TurboDOS"));
    }
}
