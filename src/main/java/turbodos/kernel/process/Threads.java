package turbodos.kernel.process;

/** The kernel's threads are daemons: an orderly shutdown joins them, and none can keep the program alive. */
public final class Threads {
    private Threads() {}

    public static Thread start(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    public static void join(Thread thread) {
        join(thread, 0);
    }

    /** Waits for a thread to end, for at most so many milliseconds; 0 is no limit. */
    public static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
