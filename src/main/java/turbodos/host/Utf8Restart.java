package turbodos.host;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * Makes paths with accents work in the C locale, and in any that is named but not installed.
 *
 * <p>On Linux, Java takes the encoding of file names from the locale, for good, before {@code main}. If that is ASCII it
 * cannot name such a file at all, so the program is run again in the locale C.UTF-8.
 */
public final class Utf8Restart {
    private static final String MARK = "TURBODOS_RESTARTED";
    private static final String C_ENCODING = "ANSI_X3.4-1968";

    private Utf8Restart() {}

    /** Returns if this process can go on; otherwise it exits with the status of its second self. */
    public static void ifNeeded(String[] arguments) {
        if (System.getenv(MARK) != null) {
            // Whoever kills the first process means this one.
            Thread watch = new Thread(
                    () -> ProcessHandle.current().parent().ifPresent(parent -> {
                        parent.onExit().join();
                        System.exit(1);
                    }),
                    "first-process");
            watch.setDaemon(true);
            watch.start();
            return;
        }
        if (!C_ENCODING.equals(System.getProperty("sun.jnu.encoding")) || !mayMeetAccents(List.of(arguments))) {
            return;
        }
        try {
            ProcessBuilder again = new ProcessBuilder(
                            "/bin/sh", "-c", script(Files.readAllBytes(Path.of("/proc/self/cmdline"))))
                    .inheritIO();
            again.environment().put("LC_ALL", "C.UTF-8");
            again.environment().put(MARK, "1");
            Process second = again.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                second.destroy();
                second.onExit().join();
            }));
            System.exit(second.onExit().join().exitValue());
        } catch (IOException noShellOrNoProc) {
            // Plain names still work, and the others are reported as they are met.
        }
    }

    /** The window can be given any file later. A command line names all that it will use, and should start quickly. */
    private static boolean mayMeetAccents(List<String> arguments) {
        boolean window = Collections.disjoint(arguments, List.of("run", "disk", "-h", "--help", "-V", "--version"));
        String names = String.join("", arguments)
                + System.getProperty("user.dir")
                + System.getProperty("user.home")
                + System.getenv("HOME")
                + System.getenv("XDG_DATA_HOME");
        return window || !US_ASCII.newEncoder().canEncode(names);
    }

    /** A shell command, in ASCII, that repeats a NUL-separated command line byte for byte. */
    static String script(byte[] commandLine) {
        StringBuilder script = new StringBuilder("exec '");
        for (int i = 0; i < commandLine.length - 1; i++) {
            byte b = commandLine[i];
            if (b == 0) {
                script.append("' '");
            } else if (b == '\'') {
                script.append("'\\''");
            } else if (b < 0) {
                script.append("'\"$(printf '\\")
                        .append(Integer.toOctalString(b & 0xFF))
                        .append("')\"'");
            } else {
                script.append((char) b);
            }
        }
        return script.append('\'').toString();
    }
}
