package turbodos;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import turbodos.machine.Rig;

/**
 * Runs the manual's examples. In a {@code console} block, each line behind {@code $} goes to a shell, and the lines
 * under it must appear in its output, in order. A {@code z80} block must assemble and run.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualExamplesTest {
    private static final String PORT = "7981";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList().stream();
        }
    }

    static Stream<Path> pagesWithSessions() throws IOException {
        return pages().filter(page -> !blocks(page, "console").isEmpty());
    }

    @AfterEach
    void endWhatStillRuns() {
        started.forEach(process -> {
            List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroy);
            all.forEach(one -> one.onExit().join());
        });
    }

    @ParameterizedTest
    @MethodSource("pagesWithSessions")
    void sessionsGoAsShown(Path page) throws Exception {
        Files.copy(Path.of("disk-images/programs.img"), folder.resolve("programs.img"));
        String port = freePort();
        for (String step :
                ("\n" + String.join("", blocks(page, "console"))).substring(3).split("\n\\$ ")) {
            List<String> lines = step.lines().toList();
            String command = lines.get(0).replace(PORT, port);
            Path output = Files.createTempFile(folder, "output", "");
            Process shell = start(command.replaceFirst("&$", ""), output);
            if (command.endsWith("&")) {
                Rig.await(() -> read(output).contains(port), () -> read(output));
                continue;
            }
            assertThat(shell.waitFor()).as(() -> command + "\n" + read(output)).isZero();
            if (lines.size() > 1) {
                assertThat(read(output)).as(command).containsSubsequence(lines.subList(1, lines.size()));
            }
        }
    }

    @Test
    void z80ExamplesAssembleAndRun() throws IOException {
        List<String> sources =
                pages().flatMap(page -> blocks(page, "z80").stream()).toList();
        try (Rig rig = new Rig(folder)) {
            assertThat(sources).isNotEmpty().allSatisfy(source -> {
                rig.put("B:EXAMPLE.Z80", source);
                assertThat(rig.run("B:\\ZASM EXAMPLE\\EXAMPLE"))
                        .matches(result -> result.ok() && !result.console().endsWith("}EXAMPLE\n"));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        assertThat(Pattern.compile("]\\(([^)#:]+)[)#]")
                        .matcher(read(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(read(Path.of("README.md")))
                .contains(pages().skip(1).map(page -> "(" + page + ")").toList());
    }

    private Process start(String command, Path output) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "turbodos() { \"$JAVA\" -XX:TieredStopAtLevel=1 turbodos.Main \"$@\"; }\n" + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        Stream.of(System.getProperty("java.class.path").split(":"))
                                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                                .collect(Collectors.joining(":")),
                        "HOME",
                        folder.toString(),
                        "XDG_DATA_HOME",
                        folder.toString()));
        Process process = builder.start();
        started.add(process);
        process.getOutputStream().close();
        return process;
    }

    private static List<String> blocks(Path page, String language) {
        return new ManualPage(page).fenced(language);
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(socket.getLocalPort());
        }
    }

    private static String read(Path file) {
        return Rig.unchecked(() -> new String(Files.readAllBytes(file), UTF_8));
    }
}
