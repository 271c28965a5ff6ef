package turbodos.cli;

import java.io.Closeable;
import turbodos.kernel.Processor;
import turbodos.kernel.console.ConsoleDevice;

/** The console of {@code run}. */
interface RunConsole extends Closeable {
    ConsoleDevice device();

    /**
     * Starts passing input to the slave.
     *
     * @param quit ends every slave, for when the person says so or nobody reads the output any more
     */
    void attach(Processor slave, Runnable quit);

    /** Shows a line from another slave. */
    void aside(String line);
}
