package turbodos;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BootTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    /** The shell spells the names, since this JVM may itself be in the C locale. */
    private static final String SCRIPT = """
   name="$(printf 'caf\\303\\251') d'or \\$x"
   turbodos() { "$JAVA" turbodos.Boot "$@"; }
   mkdir "$name" plain && echo bonjour > "plain/$name.txt"
   turbodos disk new "$name/$name.img" --format kpii --home "$name"
   turbodos run --home home --drive B=plain 'COPY B:*.TXT A:X.TXT ;N\\TYPE X.TXT\\DELETE B:*.TXT ;N' && ls home/trash
   cd "$name" && ls *.img
   turbodos disk ls missing.img --home .
   echo "status $?"
   cd .. && rm -r "$name" plain
   """;

    @Test
    @EnabledOnOs(OS.LINUX)
    void pathsWithAccentsWorkInThePlainLocale(@TempDir Path folder) throws IOException {
        assumeTrue(
                US_ASCII.newEncoder().canEncode(System.getProperty("java.class.path")),
                "In that locale Java cannot load classes from a path with accents");
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", SCRIPT)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().put("LC_ALL", "C");
        shell.environment().put("JAVA", JAVA);
        shell.environment()
                .put(
                        "CLASSPATH",
                        String.join(
                                ":",
                                Arrays.stream(System.getProperty("java.class.path")
                                                .split(":"))
                                        .map(entry ->
                                                Path.of(entry).toAbsolutePath().toString())
                                        .toList()));
        Process process = shell.start();
        process.getOutputStream().close();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains(
                        "bonjour",
                        "-caf__ d'or $x.txt",
                        "\ncaf\u00e9 d'or $x.img\n",
                        "There is no file missing.img",
                        "status 2");
    }

    /** Starts the program as Java 8 would. */
    static final class OldJava {
        public static void main(String[] arguments) {
            System.setProperty("java.specification.version", "1.8");
            Boot.main(new String[] {"--version"});
        }
    }

    @Test
    void anOldJavaIsToldWhatIsNeeded() throws IOException, InterruptedException {
        Process process =
                new ProcessBuilder(JAVA, "-cp", System.getProperty("java.class.path"), OldJava.class.getName()).start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("needs Java 17 or later, and this is Java 1.8.");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
