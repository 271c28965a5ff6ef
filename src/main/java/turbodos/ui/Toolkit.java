package turbodos.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Starts JavaFX without noise on the console, or says why it cannot be started. */
final class Toolkit {
    private static final String WITHOUT = " \"turbodos run\" works without a window.";

    /** Held, since the logging system forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private static final CompletableFuture<Consumer<List<Path>>> OPENER = new CompletableFuture<>();

    private Toolkit() {}

    /** Says who gets the files that macOS asks us to open, including those it has asked for already. */
    static void onOpenFiles(Consumer<List<Path>> opener) {
        OPENER.complete(opener);
    }

    /** macOS sends files as an event, not as arguments, and only JavaFX's inner layer hears it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The opener only passes the files on.
    private static void hearOpenFiles() {
        if (!System.getProperty("os.name", "").startsWith("Mac")) {
            return;
        }
        com.sun.glass.ui.Application glass = com.sun.glass.ui.Application.GetApplication();
        com.sun.glass.ui.Application.EventHandler usual = glass.getEventHandler();
        glass.setEventHandler(new com.sun.glass.ui.Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(com.sun.glass.ui.Application application, long time, String[] files) {
                List<Path> images =
                        Stream.of(files).map(Path::of).filter(Files::exists).toList();
                OPENER.thenAccept(opener -> opener.accept(images));
            }

            @Override
            public void handleQuitAction(com.sun.glass.ui.Application application, long time) {
                usual.handleQuitAction(application, time);
            }
        });
    }

    /** Says so if there is plainly no display. */
    static Optional<String> missingDisplay() {
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Linux")
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
            return Optional.of(
                    "There is no display to open the window on (DISPLAY is not set). Start it from a desktop, or with ssh -X."
                            + WITHOUT);
        }
        return Optional.empty();
    }

    /** Returns what is wrong and what to do, or nothing once the toolkit is running. */
    static Optional<String> start() {
        // JavaFX warns when it is on the class path, which is where a single jar must have it.
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        muteUnsafeWarning();
        PrintStream err = System.err;
        ByteArrayOutputStream chatter = new ByteArrayOutputStream();
        System.setErr(new PrintStream(chatter, true, UTF_8));
        try {
            Platform.startup(Toolkit::hearOpenFiles);
            Platform.setImplicitExit(false);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(diagnose(e, chatter.toString(UTF_8)) + WITHOUT);
        } finally {
            System.setErr(err);
        }
    }

    static String diagnose(Throwable failure, String chatter) {
        StringBuilder causes = new StringBuilder(chatter);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            causes.append(' ').append(cause.getMessage());
        }
        String all = causes.toString().toLowerCase(Locale.ROOT);
        if (all.contains("open display")) {
            return "The display that DISPLAY names cannot be opened. Check that it is running and that you may use it.";
        }
        if (all.contains("gtk") || all.contains("libx")) {
            return "The window needs GTK 3, which could not be loaded. Install it (on Debian and Ubuntu: apt install libgtk-3-0 libxtst6).";
        }
        if (all.contains("no toolkit found") || all.contains("no suitable pipeline")) {
            return "This jar was built for another operating system or processor. Build it on this computer with \"mvn package\".";
        }
        return "The window cannot be opened: " + failure.getMessage() + ".";
    }

    /**
     * Java 24 and later warn once that JavaFX 21 draws through sun.misc.Unsafe. Only a command-line option turns that
     * off, and a double click has no command line, so the warning is marked as given.
     */
    private static void muteUnsafeWarning() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            java.lang.reflect.Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException laterJava) {
            // Then the warning shows, and harms nothing.
        }
    }
}
