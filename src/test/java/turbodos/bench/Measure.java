package turbodos.bench;

/** One benchmark. To add one, implement this and give it a name in {@link Benchmarks}. */
@FunctionalInterface
interface Measure {
    /** Measures, and reports each figure to the bench. */
    void take(Bench bench) throws Exception;
}
