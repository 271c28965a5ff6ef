package turbodos.cli.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs the {@code disk} command in a scratch folder. A word that begins with {@code /} names a file there. */
final class DiskCli {
    private final Path folder;
    String out;
    String err;

    DiskCli(Path folder) {
        this.folder = folder;
    }

    int run(String line) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        String[] words = Stream.of((line + " --home /home").split(" "))
                .map(word ->
                        word.startsWith("/") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int status = new CommandLine(new DiskCommand())
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(errors))
                .execute(words);
        out = output.toString().replace("\r", "");
        err = errors.toString();
        return status;
    }

    String ok(String line) {
        assertThat(run(line)).as(() -> line + ": " + err).isZero();
        return out;
    }
}
