package turbodos.ui;

import static java.util.Objects.requireNonNull;

/** Java starts with a heap of a 64th of the host's memory and in time touches it all, and a double click has no command line to say otherwise. */
final class Heap {
    private static final String MOST_FREE_PERCENT = "50";

    private Heap() {}

    /** Gives back what is spare. The heap grows again if it must. */
    static void trim() {
        try {
            requireNonNull(java.lang.management.ManagementFactory.getPlatformMXBean(
                            com.sun.management.HotSpotDiagnosticMXBean.class))
                    .setVMOption("MaxHeapFreeRatio", MOST_FREE_PERCENT);
        } catch (RuntimeException | LinkageError otherJava) {
            // The collection then gives back a little less.
        }
        System.gc();
    }
}
