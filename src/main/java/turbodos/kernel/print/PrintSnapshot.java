package turbodos.kernel.print;

import java.util.List;

/** The printers and the jobs at one moment. Printers and queues count from 0; queue 10H is none. */
public record PrintSnapshot(List<PrinterView> printers, List<Job> jobs) {
    /** Where a job is on its way. A held job was terminated or never queued, and its file is still there. */
    public enum State {
        WRITING,
        QUEUED,
        PRINTING,
        HELD
    }

    /** A job. Its printer is -1 unless it is printing. */
    public record Job(
            long number, String name, String owner, State state, int queue, int printer, int size, int printed) {}

    /** A printer. It is busy with a queued job or with somebody's direct output. */
    public record PrinterView(int number, int queue, boolean stopped, boolean busy) {}
}
