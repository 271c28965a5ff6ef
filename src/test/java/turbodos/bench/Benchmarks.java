package turbodos.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs every benchmark, or those that the setting {@code bench} names: {@code mvn -Pbench -Dbench=core,startup}. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Measure> all() {
        Map<String, Measure> all = new LinkedHashMap<>();
        all.put("core", CoreBenchmark::take);
        all.put("zexdoc", Rivals::zexdoc);
        all.put("mbasic", Rivals::basic);
        all.put("pascal", Rivals::pascal);
        all.put("slaves", Pacing::slaves);
        all.put("throttle", Pacing::throttle);
        all.put("startup", Pacing::startup);
        all.put("idle", Pacing::idle);
        all.put("memory", Scaling::memory);
        all.put("copy", Scaling::copy);
        all.put("open", Scaling::open);
        all.put("transfers", TransferCounts::take);
        all.put("window-launch", WindowBenchmark::launch);
        all.put("window-drawing", WindowBenchmark::drawing);
        all.put("window-idle", WindowBenchmark::idle);
        all.put("window-wordstar", WindowBenchmark::wordStar);
        all.put("window-paper", WindowBenchmark::paper);
        return all;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Measure> all = all();
        String chosen = System.getProperty("bench", "");
        List<String> names = chosen.isBlank() ? List.copyOf(all.keySet()) : List.of(chosen.split(","));
        if (!all.keySet().containsAll(names)) {
            System.err.println("The benchmarks are " + String.join(", ", all.keySet()) + ".");
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %s on %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        boolean failed = false;
        for (String name : names) {
            System.out.println(name);
            try (Bench bench = new Bench()) {
                all.get(name).take(bench);
            } catch (Bench.Skipped skipped) {
                System.out.println("  skipped: " + skipped.getMessage());
            } catch (IOException | IllegalStateException failure) {
                System.out.println("  FAILED: " + failure.getMessage());
                failed = true;
            }
        }
        System.exit(failed ? 1 : 0);
    }
}
