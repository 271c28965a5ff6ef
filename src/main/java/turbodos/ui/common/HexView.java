package turbodos.ui.common;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import turbodos.ui.theme.Palette;

/** Bytes in hex and ASCII, with a cursor. Marked bytes are lit and underlined. It can be made editable. */
public final class HexView extends Easel {
    private static final double ROW = 16;
    private static final double MARGIN = 6;
    private final IntegerProperty caret = new SimpleIntegerProperty();
    private final String name;
    private final String emptyText;
    private final String markMeans;
    private byte[] bytes = new byte[0];
    private BitSet marked = new BitSet();
    private @Nullable BiConsumer<Integer, Integer> editor;
    private int top;
    /** The first digit of a byte that is being typed, or -1. */
    private int digit = -1;

    public HexView(String name, String emptyText, String markMeans) {
        this.name = name;
        this.emptyText = emptyText;
        this.markMeans = markMeans;
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(name);
        setOnKeyPressed(this::pressed);
        setOnKeyTyped(this::typed);
        setOnMousePressed(this::clicked);
        setOnScroll(wheel -> {
            top -= (int) Math.signum(wheel.getDeltaY()) * 3 * columns();
            repaint();
        });
    }

    public void show(byte[] now, BitSet nowMarked) {
        bytes = now;
        marked = nowMarked;
        caret.set(Math.max(0, Math.min(caret.get(), bytes.length - 1)));
        changed();
    }

    /** Lets hex digits be typed; the editor gets the offset and the new byte. */
    public void onEdit(BiConsumer<Integer, Integer> now) {
        editor = now;
    }

    /** Puts the cursor on a byte, in the first row. */
    public void goTo(int offset) {
        top = offset;
        caret.set(offset);
        digit = -1;
        changed();
    }

    private int columns() {
        return getWidth() >= widthFor(16) ? 16 : 8;
    }

    private static double widthFor(int columns) {
        return 2 * MARGIN + (6 + 4 * columns + 1) * CHARACTER;
    }

    private int rows() {
        return Math.max(1, (int) ((getHeight() - 4) / ROW));
    }

    private void changed() {
        if (caret.get() < bytes.length) {
            setAccessibleText("%s: %02X at %04X%s"
                    .formatted(name, bytes[caret.get()], caret.get(), marked.get(caret.get()) ? ", " + markMeans : ""));
        }
        repaint();
    }

    private void move(int offset) {
        digit = -1;
        caret.set(Math.max(0, Math.min(offset, bytes.length - 1)));
        top = Math.max(Math.min(top, caret.get()), caret.get() - (rows() - 1) * columns());
        changed();
    }

    private void pressed(KeyEvent key) {
        int step = switch (key.getCode()) {
            case LEFT -> -1;
            case RIGHT -> 1;
            case UP -> -columns();
            case DOWN -> columns();
            case PAGE_UP -> -columns() * rows();
            case PAGE_DOWN -> columns() * rows();
            case HOME -> -bytes.length;
            case END -> bytes.length;
            default -> 0;
        };
        if (step != 0) {
            move(caret.get() + step);
            key.consume();
        }
    }

    private void typed(KeyEvent key) {
        int value = key.getCharacter().length() == 1
                ? Character.digit(key.getCharacter().charAt(0), 16)
                : -1;
        if (editor == null || bytes.length == 0) {
            return;
        }
        if (value >= 0 && digit >= 0) {
            editor.accept(caret.get(), digit << 4 | value);
            move(caret.get() + 1);
        } else {
            digit = value;
            repaint();
        }
    }

    private void clicked(MouseEvent mouse) {
        requestFocus();
        double column = (mouse.getX() - MARGIN) / CHARACTER - 6;
        int within = (int) (column < 3 * columns() ? (column + 0.5) / 3 : column - 3 * columns() - 1);
        int row = (int) ((mouse.getY() - 2) / ROW);
        move(top + row * columns() + Math.max(0, Math.min(columns() - 1, within)));
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        if (bytes.length == 0) {
            explain(pen, emptyText);
            return;
        }
        int columns = columns();
        int page = rows() * columns;
        top = Math.max(0, Math.min(top, bytes.length - page)) / columns * columns;
        pen.setFont(CODE_FONT);
        for (int at = top; at < Math.min(bytes.length, top + page); at++) {
            int row = (at - top) / columns;
            int column = at % columns;
            double y = 2 + row * ROW;
            if (column == 0) {
                write(pen, "%04X".formatted(at), Palette.MUTED, MARGIN, y + ROW / 2);
            }
            int character = bytes[at] & 0x7F;
            boolean printable = character >= ' ' && character < 0x7F;
            String hex = at == caret.get() && digit >= 0
                    ? "%X_".formatted(digit)
                    : HexFormat.of().withUpperCase().toHexDigits(bytes[at]);
            cell(pen, at, hex, bytes[at] != 0, MARGIN + (6 + 3 * column) * CHARACTER, y);
            cell(
                    pen,
                    at,
                    printable ? Character.toString(character) : "·",
                    printable,
                    MARGIN + (7 + 3 * columns + column) * CHARACTER,
                    y);
        }
        if (page < bytes.length) {
            double thumb = Math.max(14, height * page / bytes.length);
            pen.setFill(Palette.LINE);
            pen.fillRoundRect(width - 5, (height - thumb) * top / (bytes.length - page), 4, thumb, 4, 4);
        }
    }

    private void cell(GraphicsContext pen, int at, String text, boolean strong, double x, double y) {
        double width = text.length() * CHARACTER;
        if (at == caret.get() && (isFocused() || editor != null)) {
            pen.setFill(isFocused() ? faded(Palette.ACCENT, 0.35) : Palette.LINE);
            pen.fillRect(x - 1, y, width + 2, ROW);
        }
        write(
                pen,
                text,
                marked.get(at) ? Palette.ACCENT : strong ? Palette.TEXT : faded(Palette.MUTED, 0.65),
                x,
                y + ROW / 2);
        if (marked.get(at)) {
            pen.fillRect(x, y + ROW - 2, width, 1);
        }
    }
}
