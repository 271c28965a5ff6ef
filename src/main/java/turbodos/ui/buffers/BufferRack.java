package turbodos.ui.buffers;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.ui.common.Easel;
import turbodos.ui.theme.Palette;

/** Every buffer at a glance: those in use from the most recent to the next victim, then the free ones, hollow. */
final class BufferRack extends Easel {
    private static final double MARGIN = 6;
    private static final double LIST_GAP = 8;
    private List<BufferSnapshot.Held> inUse = List.of();
    private BufferSnapshot.@Nullable Held chosen;
    private int free;

    BufferRack(IntConsumer select) {
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setOnMouseClicked(mouse -> {
            int rank = (int) ((mouse.getX() - MARGIN) / pitch());
            if (rank < inUse.size()) {
                select.accept(rank);
            }
        });
    }

    void show(BufferSnapshot buffers, BufferSnapshot.@Nullable Held nowChosen) {
        inUse = buffers.inUse();
        free = buffers.free();
        chosen = nowChosen;
        setAccessibleText(summary() + ", " + free + " free");
        repaint();
    }

    private String summary() {
        return inUse.size() + " in use, "
                + inUse.stream().filter(BufferSnapshot.Held::dirty).count() + " dirty";
    }

    private double pitch() {
        return Math.min(
                110,
                (getWidth() - 2 * MARGIN - (free == 0 || inUse.isEmpty() ? 0 : LIST_GAP))
                        / Math.max(1, inUse.size() + free));
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        boolean tall = height > 50;
        double pitch = pitch();
        double top = tall ? 22 : 4;
        double tile = height - top - (tall ? 8 : 4);
        double gap = pitch > 12 ? 3 : pitch > 4 ? 1 : 0;
        for (int rank = 0; rank < inUse.size() + free; rank++) {
            boolean used = rank < inUse.size();
            double start = MARGIN + rank * pitch + (used || inUse.isEmpty() ? 0 : LIST_GAP);
            double x = Math.round(start);
            double wide = Math.round(start + pitch) - x - gap;
            if (used) {
                tile(pen, inUse.get(inUse.size() - 1 - rank), x, top, wide, tile);
            } else {
                pen.setStroke(Palette.LINE);
                pen.strokeRoundRect(x + 0.5, top + 0.5, wide - 1, tile - 1, 3, 3);
            }
        }
        if (tall) {
            pen.setFont(SMALL_FONT);
            write(
                    pen,
                    summary() + ", from the most recently used to the next to be evicted",
                    Palette.MUTED,
                    MARGIN,
                    11);
            pen.setTextAlign(TextAlignment.RIGHT);
            write(pen, free + " on the free list", Palette.MUTED, width - MARGIN, 11);
        }
    }

    private void tile(
            GraphicsContext pen, BufferSnapshot.Held buffer, double x, double y, double width, double height) {
        Color colour = buffer.dirty() ? Palette.ACCENT : buffer.directory() ? Palette.INFO : Palette.GOOD;
        boolean worded = height > 30 && width > 56;
        pen.setFill(faded(colour, worded ? 0.2 : 0.6));
        pen.fillRoundRect(x, y, width, height, 3, 3);
        if (buffer.dirty()) {
            // A turned corner, so that colour alone does not tell it.
            double corner = Math.min(width, 8);
            pen.setFill(Palette.TEXT);
            pen.fillPolygon(
                    new double[] {x + width - corner, x + width, x + width}, new double[] {y, y, y + corner}, 3);
        }
        if (worded) {
            pen.setFill(colour);
            pen.fillRect(x, y + height - 2, width, 2);
            pen.setFont(CODE_FONT);
            pen.fillText(
                    BufferWords.drive(buffer.drive()) + buffer.track() + "/" + buffer.sector(),
                    x + 5,
                    y + 13,
                    width - 10);
            pen.setFont(SMALL_FONT);
            pen.setFill(Palette.TEXT);
            pen.fillText(BufferWords.owner(buffer.owner()), x + 5, y + 29, width - 10);
        }
        if (chosen != null && buffer.sameSector(chosen)) {
            pen.setStroke(Palette.TEXT);
            pen.strokeRoundRect(x - 0.5, y - 0.5, width + 1, height + 1, 3, 3);
        }
    }
}
