package turbodos.kernel;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import turbodos.kernel.api.CommandTable;
import turbodos.kernel.print.PrinterDevice;
import turbodos.kernel.print.QueueStore;
import turbodos.kernel.process.TimeSource;

/**
 * What the host gives a master.
 *
 * @param notices takes a sentence for the person at the window; it must not block
 */
public record Peripherals(
        TimeSource time,
        CommandTable commands,
        IntFunction<PrinterDevice> printers,
        QueueStore queueStore,
        Consumer<String> notices) {}
