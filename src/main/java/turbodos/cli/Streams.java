package turbodos.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * The standard streams, so that tests can give their own.
 *
 * @param interactive whether they are a person's terminal
 */
public record Streams(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {
    public static Streams standard() {
        return new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new OutputStreamWriter(System.err, Charset.defaultCharset()), true),
                isTerminal());
    }

    /** Java 22 to 24 give a console even for a pipe, and from 22 on it can be asked. */
    @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign of a pipe.
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
