package turbodos.machine;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.print.PrinterDevice;
import turbodos.paper.Tray;

/** A printer's host end: paper that goes to the tray when the job ends, a host file, or a queue of a linked master. */
final class PaperPrinter implements PrinterDevice {
    /** Some 2,000 pages. A longer job is torn off and goes to the tray in parts, so that a runaway cannot fill the memory. */
    static final int LONGEST_JOB = 8 << 20;

    private final int number;
    private final Tray tray;
    private @Nullable Path file;
    private boolean paper = true;
    private @Nullable PrinterDevice linked;

    private @Nullable PrinterDevice forwarding;
    private @Nullable OutputStream out;
    private final Roll roll = new Roll();

    /** What is on the platen. It has its own monitor, so that the window can look while the host is slow. */
    private static final class Roll extends ByteArrayOutputStream {
        private long serial;
        private String name = "";
        private String owner = "";
        private boolean finished = true;

        synchronized void begin(String job, String whose) {
            serial++;
            name = job;
            owner = whose;
            finished = false;
            buf = new byte[256];
            count = 0;
        }

        synchronized Printing.Sheet since(long seenSerial, int seen) {
            int from = seenSerial == serial ? Math.min(seen, count) : 0;
            return new Printing.Sheet(
                    serial,
                    name,
                    owner,
                    from,
                    ByteBuffer.wrap(Arrays.copyOfRange(buf, from, count)).asReadOnlyBuffer(),
                    finished);
        }

        /** True if a job with something in it was on the platen. */
        synchronized boolean finish() {
            boolean open = !finished;
            finished = true;
            return open && count > 0;
        }
    }

    PaperPrinter(int number, Tray tray) {
        this.number = number;
        this.tray = tray;
    }

    /** From the next job on. */
    synchronized void file(@Nullable Path now, boolean alsoOnPaper) {
        file = now;
        paper = alsoOnPaper || now == null;
    }

    synchronized void link(@Nullable PrinterDevice now) {
        linked = now;
    }

    Printing.Sheet since(long serial, int seen) {
        return roll.since(serial, seen);
    }

    @Override
    public synchronized void begin(String job, String owner) throws IOException {
        forwarding = linked;
        if (forwarding != null) {
            forwarding.begin(job, owner);
            return;
        }
        if (paper) {
            roll.begin(job, owner);
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (forwarding != null) {
            forwarding.write(bytes, offset, length);
            return;
        }
        if (out == null && file != null) {
            out = new FileOutputStream(file.toFile(), true);
        }
        if (out != null) {
            out.write(bytes, offset, length);
        }
        if (paper) {
            if (roll.size() + length > LONGEST_JOB) {
                tearOff();
                roll.begin(roll.name, roll.owner);
            }
            roll.write(bytes, offset, length);
        }
    }

    @Override
    public synchronized void end() throws IOException {
        PrinterDevice far = forwarding;
        forwarding = null;
        try (OutputStream ending = out) {
            out = null;
            if (ending != null) {
                ending.flush();
            }
            if (far != null) {
                far.end();
            } else {
                tearOff();
            }
        }
    }

    private void tearOff() throws IOException {
        if (roll.finish()) {
            tray.add(roll.name, roll.owner, (char) ('A' + number), Instant.now(), roll.toByteArray());
        }
    }
}
