package turbodos.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process under measurement. Its two output streams are gathered as one text. */
final class Child implements AutoCloseable {
    private static final long LIMIT_MINUTES = 10;
    private static final int EXCERPT = 600;

    private final StringBuilder output = new StringBuilder();
    private final long started = System.nanoTime();
    private final Process process;
    private final Thread reader = new Thread(this::gather);
    private boolean ended;
    private int seen;

    Child(Path folder, List<String> command) throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        reader.setDaemon(true);
        reader.start();
    }

    long pid() {
        return process.pid();
    }

    Child type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(ISO_8859_1));
        process.getOutputStream().flush();
        return this;
    }

    Child endInput() throws IOException {
        process.getOutputStream().close();
        return this;
    }

    /** Waits for a text, later than the last one waited for; the seconds since the start. */
    synchronized double await(String text) throws InterruptedException {
        int from = seen;
        while (output.indexOf(text, from) < 0) {
            from = Math.max(seen, output.length() - text.length());
            if (ended || elapsed() > LIMIT_MINUTES * 60) {
                throw failure("never wrote '" + text + "'");
            }
            wait(1000);
        }
        seen = output.indexOf(text, from) + text.length();
        return elapsed();
    }

    /** Ends its input and waits for success and a text; the seconds from start to exit. */
    double finish(String expected) throws IOException, InterruptedException {
        endInput();
        if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
            throw failure("never ended");
        }
        double seconds = elapsed();
        reader.join();
        if (process.exitValue() != 0 || !output().contains(expected)) {
            throw failure(
                    "ended with status " + process.exitValue() + ", where 0 and '" + expected + "' were expected");
        }
        return seconds;
    }

    synchronized String output() {
        return output.toString();
    }

    /** The share of one core, in percent, that it takes over the coming period. */
    double load(Duration period) throws InterruptedException {
        Duration before = cpu();
        Thread.sleep(period.toMillis());
        return 100.0 * cpu().minus(before).toNanos() / period.toNanos();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow(() -> failure("has ended"));
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }

    private synchronized IllegalStateException failure(String what) {
        return new IllegalStateException(
                "The process " + what + ": " + output.substring(Math.max(0, output.length() - EXCERPT)));
    }

    private void gather() {
        byte[] bytes = new byte[8192];
        try (InputStream in = process.getInputStream()) {
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                add(new String(bytes, 0, count, ISO_8859_1), false);
            }
            add("", true);
        } catch (IOException closed) {
            add(closed.toString(), true);
        }
    }

    private synchronized void add(String text, boolean last) {
        output.append(text);
        ended = last;
        notifyAll();
    }
}
