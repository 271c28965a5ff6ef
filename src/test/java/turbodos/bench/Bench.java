package turbodos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a benchmark works with: a scratch folder, settings, processes, and the report. */
final class Bench implements AutoCloseable {
    /** Ends a benchmark that lacks something from outside the project. */
    static final class Skipped extends RuntimeException {
        Skipped(String reason) {
            super(reason);
        }
    }

    private final Path scratch = Files.createTempDirectory("turbodos-bench");
    private final List<Child> children = new ArrayList<>();

    Bench() throws IOException {}

    /** A folder that is deleted afterwards. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(scratch.resolve(name));
    }

    /** The file or folder that a setting names; the benchmark is skipped without it. */
    Path setting(String name, String what) {
        String value = System.getProperty(name, "");
        if (value.isBlank() || !Files.exists(Path.of(value))) {
            throw new Skipped("needs -D" + name + "=" + what);
        }
        return Path.of(value).toAbsolutePath();
    }

    /** A command for this Java. */
    static List<String> java(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        return command;
    }

    /** A command for the product, with a scratch data folder: the jar that {@code bench.jar} names, or else these classes. */
    List<String> turbodos(List<String> javaOptions, String... arguments) throws IOException {
        String jar = System.getProperty("bench.jar", "");
        List<String> all = new ArrayList<>(javaOptions);
        all.addAll(
                jar.isBlank()
                        ? List.of("-cp", classPath(), "turbodos.Main")
                        : List.of("-jar", Path.of(jar).toAbsolutePath().toString()));
        List<String> rest = new ArrayList<>(List.of(arguments));
        if (rest.isEmpty() || !rest.get(0).equals("disk")) {
            rest.addAll(
                    rest.indexOf("run") == 0 ? 1 : 0,
                    List.of("--home", folder("home").toString()));
        }
        all.addAll(rest);
        return java(all);
    }

    List<String> turbodos(String... arguments) throws IOException {
        return turbodos(List.of(), arguments);
    }

    /** This process's class path, good from any folder. */
    static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(java.io.File.pathSeparator));
    }

    /** Starts a process in a folder. It is ended with the benchmark, if not before. */
    Child start(Path folder, List<String> command) throws IOException {
        Child child = new Child(folder, command);
        children.add(child);
        return child;
    }

    Child start(List<String> command) throws IOException {
        return start(scratch, command);
    }

    /** Runs a process with no input; the seconds from start to exit. It must succeed, and write the expected text. */
    double seconds(List<String> command, String expected) throws Exception {
        return start(command).finish(expected);
    }

    /** The median of so many measurements. */
    static double median(int times, Callable<Double> measurement) throws Exception {
        double[] values = new double[times];
        for (int i = 0; i < times; i++) {
            values[i] = measurement.call();
        }
        return median(values);
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    void report(String what, double value, String unit) {
        line(what, value, unit, "");
    }

    void atMost(String what, double value, String unit, double goal) {
        line(what, value, unit, (value <= goal ? "met" : "MISSED") + ": at most " + goal);
    }

    void atLeast(String what, double value, String unit, double goal) {
        line(what, value, unit, (value >= goal ? "met" : "MISSED") + ": at least " + goal);
    }

    @Override
    public void close() throws IOException {
        children.forEach(Child::close);
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void line(String what, double value, String unit, String verdict) {
        System.out.println(String.format(Locale.ROOT, "  %-52s %10.3f %-6s %s", what, value, unit, verdict)
                .stripTrailing());
    }
}
