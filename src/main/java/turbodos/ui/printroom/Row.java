package turbodos.ui.printroom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.print.PrintSnapshot;
import turbodos.paper.TrayJob;

/** A line of the print room's list. Its key stays the same while its state changes. */
sealed interface Row {
    String key();

    static char letter(int number) {
        return (char) ('A' + number);
    }

    /** A job's name without its user area and drive. */
    static String shortName(String job) {
        return job.replaceFirst("^\\d+[A-P]:", "");
    }

    /** A printer, above the jobs of its queue. */
    record PrinterRow(PrintSnapshot.PrinterView printer) implements Row {
        @Override
        public String key() {
            return "printer " + printer.number();
        }

        boolean offline() {
            return printer.queue() == PrintCalls.NO_QUEUE;
        }

        String state() {
            return printer.stopped() ? "stopped" : printer.busy() ? "printing" : offline() ? "offline" : "ready";
        }
    }

    /** A queue that has jobs and no printer, or the jobs that are in no queue. */
    record QueueRow(int queue) implements Row {
        @Override
        public String key() {
            return "queue " + queue;
        }
    }

    record JobRow(PrintSnapshot.Job job) implements Row {
        @Override
        public String key() {
            return "job " + job.number();
        }

        boolean movable() {
            return job.state() == PrintSnapshot.State.QUEUED || job.state() == PrintSnapshot.State.HELD;
        }
    }

    /** The heading of the finished jobs. */
    record TrayHeading(int jobs, boolean searching) implements Row {
        @Override
        public String key() {
            return "tray";
        }
    }

    record FinishedRow(TrayJob job) implements Row {
        @Override
        public String key() {
            return "finished " + job.id();
        }
    }

    /** The printers with their jobs. Unless all are wanted, those after the first two are left out while they are idle and as they began. */
    static List<Row> of(PrintSnapshot snapshot, boolean all) {
        List<Row> rows = new ArrayList<>();
        List<PrintSnapshot.Job> left = new ArrayList<>(snapshot.jobs());
        for (PrintSnapshot.PrinterView printer : snapshot.printers()) {
            List<PrintSnapshot.Job> jobs = left.stream()
                    .filter(job -> job.printer() >= 0
                            ? job.printer() == printer.number()
                            : queueOf(job) != PrintCalls.NO_QUEUE && queueOf(job) == printer.queue())
                    .toList();
            left.removeAll(new HashSet<>(jobs));
            boolean reassigned = printer.queue() != printer.number() && printer.queue() != PrintCalls.NO_QUEUE;
            if (all || printer.number() < 2 || printer.busy() || printer.stopped() || reassigned || !jobs.isEmpty()) {
                rows.add(new PrinterRow(printer));
                jobs.forEach(job -> rows.add(new JobRow(job)));
            }
        }
        left.stream()
                .collect(Collectors.groupingBy(Row::queueOf, TreeMap::new, Collectors.toList()))
                .forEach((queue, jobs) -> {
                    rows.add(new QueueRow(queue));
                    jobs.forEach(job -> rows.add(new JobRow(job)));
                });
        return rows;
    }

    private static int queueOf(PrintSnapshot.Job job) {
        return job.state() == PrintSnapshot.State.HELD ? PrintCalls.NO_QUEUE : job.queue();
    }
}
