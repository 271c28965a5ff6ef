package turbodos.ui.buffers;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.media.cpm.FileId;
import turbodos.ui.common.Easel;
import turbodos.ui.theme.Palette;

/** Paints a disk's blocks, a square for each; on a large disk a square stands for several. */
final class BlockGrid extends Easel {
    private static final double MARGIN = 6;
    private static final int SMALLEST = 5;
    private final Consumer<String> note;
    private @Nullable DiskBlocks blocks;
    private List<BufferSnapshot.Held> inUse = List.of();
    private BufferSnapshot.@Nullable Held chosen;
    private int pitch = SMALLEST;
    private int count;
    private int columns = 1;
    private int perSquare = 1;
    /** The block under the pointer or the keyboard's cursor, or -1. */
    private int pointed = -1;

    private String summary = "";

    BlockGrid(Consumer<String> note) {
        this.note = note;
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("Map of the disk's blocks");
        setOnMouseMoved(mouse ->
                point((squares(mouse.getY() - MARGIN) * columns + Math.min(columns - 1, squares(mouse.getX() - MARGIN)))
                        * perSquare));
        setOnMouseExited(mouse -> point(-1));
        setOnKeyPressed(key -> {
            int step = switch (key.getCode()) {
                case LEFT -> -1;
                case RIGHT -> 1;
                case UP -> -columns;
                case DOWN -> columns;
                default -> 0;
            };
            if (step != 0 && blocks != null) {
                point(Math.max(0, Math.min(count - 1, pointed + step * perSquare)));
                key.consume();
            }
        });
    }

    void show(@Nullable DiskBlocks now) {
        blocks = now;
        count = now == null ? 0 : now.drawn();
        summary = now == null ? "" : now.summary() + " · dot: in a buffer, cross: dirty";
        point(pointed);
    }

    void mark(List<BufferSnapshot.Held> nowInUse, BufferSnapshot.@Nullable Held nowChosen) {
        inUse = nowInUse;
        chosen = nowChosen;
        if (getScene() != null) {
            repaint();
        }
    }

    private void point(int block) {
        pointed = block < count ? block : -1;
        String words = blocks != null && pointed >= 0 ? blocks.describe(pointed) : summary;
        note.accept(words);
        setAccessibleText("Block map. " + words);
        repaint();
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        DiskBlocks disk = blocks;
        if (disk == null) {
            explain(pen, "The blocks of a disk image\nin this drive would appear here.");
            return;
        }
        fit(width - 2 * MARGIN, height - 2 * MARGIN);
        int focus = pointed >= 0 ? pointed : chosen == null ? -1 : disk.blockOf(chosen);
        FileId lit = focus >= 0 && focus < count ? disk.owners().get(focus) : null;
        for (int block = 0; block < count; block += perSquare) {
            FileId owner = disk.owners().subList(block, Math.min(count, block + perSquare)).stream()
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            boolean empty = owner == null && !disk.isDirectory(block);
            pen.setFill(
                    empty
                            ? Palette.RAISED
                            : owner == null
                                    ? faded(Palette.INFO, 0.75)
                                    : owner.equals(lit)
                                            ? Palette.GOOD
                                            : faded(Palette.GOOD, 0.28 + 0.07 * Math.floorMod(owner.hashCode(), 4)));
            int inset = empty ? pitch / 4 : 0;
            pen.fillRect(left(block) + inset, top(block) + inset, pitch - 1 - 2 * inset, pitch - 1 - 2 * inset);
        }
        for (BufferSnapshot.Held buffer : inUse) {
            int block = disk.blockOf(buffer);
            if (block >= 0 && block < count) {
                badge(pen, buffer.dirty(), left(block), top(block), pitch - 1);
            }
        }
        if (focus >= 0 && focus < count) {
            pen.setStroke(Palette.TEXT);
            pen.strokeRect(left(focus) - 0.5, top(focus) - 0.5, pitch, pitch);
        }
    }

    private static void badge(GraphicsContext pen, boolean dirty, double x, double y, double side) {
        if (dirty) {
            pen.setFill(Palette.ACCENT);
            pen.fillRect(x, y, side, side);
            pen.setStroke(Palette.WELL);
            pen.strokeLine(x + 1, y + 1, x + side - 1, y + side - 1);
            pen.strokeLine(x + 1, y + side - 1, x + side - 1, y + 1);
        } else {
            pen.setFill(Palette.PAPER);
            pen.fillOval(x + side / 4, y + side / 4, side / 2, side / 2);
        }
    }

    private void fit(double width, double height) {
        pitch = 22;
        while (pitch > SMALLEST && squares(width) * squares(height) < count) {
            pitch--;
        }
        columns = Math.max(1, squares(width));
        int room = columns * Math.max(1, squares(height));
        perSquare = (count + room - 1) / room;
    }

    private int squares(double length) {
        return (int) (length / pitch);
    }

    private double left(int block) {
        int column = block / perSquare % columns;
        return MARGIN + column * pitch;
    }

    private double top(int block) {
        int row = block / perSquare / columns;
        return MARGIN + row * pitch;
    }
}
