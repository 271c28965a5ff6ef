package turbodos.ui.buffers;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.ui.common.Easel;
import turbodos.ui.common.Widgets;
import turbodos.ui.theme.Palette;

/** Physical transfers as bars under the hit rate as a line. It moves on only when the disks are used. */
final class TransferChart extends Easel {
    private static final int KEPT = 120;
    private static final double PITCH = 9;
    private static final double LEFT = 34;
    private static final double TOP = 24;

    /** What happened between two looks. The rate is NaN if no buffer was asked for. */
    private record Sample(long reads, long writes, double rate) {}

    private final List<Sample> samples = new ArrayList<>();

    TransferChart() {
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Chart of hit rate and transfers");
    }

    void add(BufferSnapshot.Totals before, BufferSnapshot.Totals now) {
        if (before.equals(now)) {
            return;
        }
        long hits = now.hits() - before.hits();
        Sample sample = new Sample(
                now.reads() - before.reads(),
                now.writes() - before.writes(),
                hits / (double) (hits + now.misses() - before.misses()));
        samples.add(sample);
        if (samples.size() > KEPT) {
            samples.remove(0);
        }
        setAccessibleText("Chart of hit rate and transfers. Latest: " + Widgets.count(hits, "hit") + ", "
                + Widgets.count(sample.reads(), "read") + ", " + Widgets.count(sample.writes(), "write"));
        repaint();
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        if (samples.isEmpty()) {
            explain(pen, "Hit rate and physical transfers\nare charted here as the disks are used.");
            return;
        }
        double right = width - 36;
        double bottom = height - 8;
        double tall = bottom - TOP;
        List<Sample> shown = samples.subList(
                Math.max(0, samples.size() - Math.max(1, (int) ((right - LEFT) / PITCH))), samples.size());
        long most = shown.stream()
                .mapToLong(sample -> sample.reads() + sample.writes())
                .max()
                .orElse(0);
        long scale = Math.max(4, Long.highestOneBit(Math.max(1, most) * 2 - 1));
        for (int half = 0; half <= 2; half++) {
            double y = Math.round(bottom - tall * half / 2);
            pen.setFill(Palette.RAISED);
            pen.fillRect(LEFT, y, right - LEFT, 1);
            pen.setTextAlign(TextAlignment.RIGHT);
            write(pen, Long.toString(scale * half / 2), Palette.MUTED, LEFT - 4, y);
            pen.setTextAlign(TextAlignment.LEFT);
            write(pen, 50 * half + "%", Palette.GOOD, right + 4, y);
        }
        for (int i = 0; i < shown.size(); i++) {
            double reads = tall * shown.get(i).reads() / scale;
            double writes = tall * shown.get(i).writes() / scale;
            bar(pen, false, LEFT + i * PITCH + 1, bottom - reads, reads);
            bar(pen, true, LEFT + i * PITCH + 1, bottom - reads - writes, writes);
        }
        pen.setStroke(Palette.GOOD);
        pen.setFill(Palette.GOOD);
        pen.setLineWidth(1.5);
        pen.beginPath();
        for (int i = 0; i < shown.size(); i++) {
            double x = LEFT + (i + 0.5) * PITCH;
            double y = bottom - tall * shown.get(i).rate();
            if (!Double.isNaN(y)) {
                pen.lineTo(x, y);
                pen.fillOval(x - 2, y - 2, 4, 4);
            }
        }
        pen.stroke();
        pen.fillRect(LEFT + 116, 9, 12, 2);
        pen.setLineWidth(1);
        bar(pen, false, LEFT, 6, 8);
        bar(pen, true, LEFT + 56, 6, 8);
        write(pen, "reads", Palette.MUTED, LEFT + 11, 10);
        write(pen, "writes", Palette.MUTED, LEFT + 67, 10);
        write(pen, "hit rate", Palette.MUTED, LEFT + 132, 10);
    }

    /** Reads are solid and writes hollow. */
    private static void bar(GraphicsContext pen, boolean write, double x, double y, double height) {
        pen.setFill(write ? Palette.ACCENT : faded(Palette.INFO, 0.8));
        pen.fillRect(x, y, PITCH - 2, height);
        if (write && height > 2) {
            pen.setFill(faded(Palette.ACCENT, 0.25));
            pen.fillRect(x + 1, y + 1, PITCH - 4, height - 2);
        }
    }
}
