package turbodos.host;

import java.nio.file.Path;
import java.util.Map;

/** Where settings, working disks and kept originals live when no other folder is named. */
public final class DataFolder {
    private DataFolder() {}

    /** The platform's usual folder. It is not made here. */
    public static Path standard() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")), System.getenv());
    }

    static Path of(String system, Path userHome, Map<String, String> environment) {
        if (system.startsWith("Windows")) {
            return named(environment, "APPDATA", userHome.resolve("AppData/Roaming"))
                    .resolve("TurboDOS");
        }
        if (system.startsWith("Mac")) {
            return userHome.resolve("Library/Application Support/TurboDOS");
        }
        return named(
                        environment,
                        "XDG_DATA_HOME",
                        named(environment, "HOME", userHome).resolve(".local/share"))
                .resolve("turbodos");
    }

    private static Path named(Map<String, String> environment, String variable, Path otherwise) {
        Path path = Path.of(environment.getOrDefault(variable, ""));
        return path.isAbsolute() ? path : otherwise;
    }
}
