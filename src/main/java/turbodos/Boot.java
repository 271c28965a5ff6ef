package turbodos;

import java.awt.GraphicsEnvironment;
import javax.swing.JOptionPane;
import turbodos.host.Utf8Restart;

/** The jar's entry. It alone is compiled for Java 8, so that too old a Java gets a sentence instead of a class-file error. */
public final class Boot {
    private static final double OLDEST_JAVA = 17;

    private Boot() {}

    public static void main(String[] arguments) {
        String version = System.getProperty("java.specification.version");
        if (Double.parseDouble(version) < OLDEST_JAVA) {
            refuse(
                    "TurboDOS Workstation needs Java 17 or later, and this is Java " + version
                            + ". Install a newer Java, or the TurboDOS package, which brings its own.",
                    arguments.length == 0);
        }
        Utf8Restart.ifNeeded(arguments);
        Main.main(arguments);
    }

    @SuppressWarnings("SystemConsoleNull") // On the Javas that get here, null does mean no terminal.
    private static void refuse(String message, boolean window) {
        System.err.println(message);
        // After a double click nobody sees standard error.
        if (window && System.console() == null && !GraphicsEnvironment.isHeadless()) {
            JOptionPane.showMessageDialog(null, message, "TurboDOS Workstation", JOptionPane.ERROR_MESSAGE);
        }
        System.exit(2);
    }
}
