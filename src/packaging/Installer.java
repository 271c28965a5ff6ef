import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes this platform's installer from the jar, with the tools of the JDK that runs it: {@code mvn -Papp package}. */
public final class Installer {
    private static final String MODULES =
            "java.desktop,java.logging,jdk.charsets,jdk.jfr,jdk.management,jdk.unsupported";
    private static final Path SOURCES = Path.of("src", "packaging");
    private static final Path WORK = Path.of("target", "app");
    private static final Path OUTPUT = Path.of("target", "installer");
    private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");

    private Installer() {}

    /** Takes the version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String system = System.getProperty("os.name");
        String platform = system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "macos" : "linux";
        delete(WORK);
        delete(OUTPUT);
        Path input = Files.createDirectories(WORK.resolve("input"));
        Path jar = Files.copy(Path.of("target", "turbodos.jar"), input.resolve("turbodos.jar"));
        Path runtime = WORK.resolve("runtime");
        Path java = runtime.resolve("bin").resolve("java");

        run(
                TOOLS.resolve("jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime);
        // The trial run also proves that the trimmed runtime is enough to boot.
        run(
                java,
                "-XX:DumpLoadedClassList=" + input.resolve("classes.txt"),
                "-cp",
                jar,
                "turbodos.Boot",
                "run",
                "--home",
                WORK.resolve("home"),
                "BUFFERS");
        // A class archive that holds our own classes is tied to the jar's place and date, so the .deb makes its own.
        if (!platform.equals("linux")) {
            run(java, "-Xshare:dump");
        }
        run(
                TOOLS.resolve("jpackage"),
                "@" + SOURCES.resolve("common.options"),
                "@" + SOURCES.resolve(platform + ".options"),
                "--app-version",
                arguments[0],
                "--input",
                input,
                "--runtime-image",
                runtime,
                "--dest",
                OUTPUT);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                // File.delete also takes read-only files on Windows, and the runtime has some.
                paths.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static void run(Object... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        for (Object word : words) {
            command.add(word.toString());
        }
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (status != 0) {
            System.err.println("Failed: " + String.join(" ", command));
            System.exit(status);
        }
    }
}
