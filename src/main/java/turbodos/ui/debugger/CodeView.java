package turbodos.ui.debugger;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import turbodos.machine.debug.CodeListing;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.ui.common.Easel;
import turbodos.ui.theme.Palette;

/** The disassembly, with the next instruction, the breakpoints and a cursor. It scrolls through the whole 64K. */
final class CodeView extends Easel {
    private static final double ROW = 16;
    private static final double GUTTER = 26;
    private static final int LEAD = 3;

    /** A row on the screen: an instruction, or the label above it. */
    private record Row(CodeListing.Line line, boolean heading) {}

    private final DebugSession session;
    private @Nullable DebugSnapshot shown;
    private int top = 0x100;
    private int selected = 0x100;

    CodeView(DebugSession session) {
        this.session = session;
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("Disassembly");
        setOnScroll(wheel -> {
            top = moved(top, -3 * (int) Math.signum(wheel.getDeltaY()));
            repaint();
        });
        setOnKeyPressed(this::pressed);
        setOnMousePressed(this::clicked);
    }

    int selected() {
        return selected;
    }

    @Nullable
    DebugSnapshot latest() {
        return shown;
    }

    void show(DebugSnapshot snapshot) {
        DebugSnapshot before = shown;
        shown = snapshot;
        boolean stopped = snapshot.state() == DebugSnapshot.State.STOPPED
                && (before == null || before.stops() != snapshot.stops() || before.next() != snapshot.next());
        boolean waiting = snapshot.state() == DebugSnapshot.State.STOPPING
                && snapshot.call() != null
                && before != null
                && before.state() == DebugSnapshot.State.RUNNING;
        if (stopped || waiting) {
            select(snapshot.next());
        } else {
            repaint();
        }
    }

    void goTo(int address) {
        top = address;
        select(address);
        requestFocus();
    }

    private void select(int address) {
        selected = address;
        List<Row> rows = rows();
        if (rows.stream()
                .limit(Math.max(1, rows.size() - 1))
                .noneMatch(row -> !row.heading() && row.line().address() == address)) {
            top = address == 0x100 ? address : moved(address, -Math.min(LEAD, rows.size() / 4));
        }
        announce();
    }

    private void announce() {
        if (shown != null) {
            CodeListing.Line line = shown.listing().at(selected);
            setAccessibleText("Disassembly: %04X %s %s%s"
                    .formatted(selected, line.label(), line.text(), shown.breaksAt(selected) ? ", breakpoint" : ""));
        }
        repaint();
    }

    private int moved(int address, int lines) {
        int at = address;
        for (int i = 0; shown != null && i < Math.abs(lines); i++) {
            at = lines < 0 ? shown.listing().before(at) : shown.listing().at(at).next();
        }
        return at;
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        if (shown != null && !shown.registers().isEmpty()) {
            CodeListing listing = shown.listing();
            for (CodeListing.Line line = listing.at(top);
                    (rows.size() + 1) * ROW + 2 <= getHeight();
                    line = listing.at(line.next())) {
                if (!line.label().isEmpty()) {
                    rows.add(new Row(line, true));
                }
                rows.add(new Row(line, false));
            }
        }
        return rows;
    }

    private void pressed(KeyEvent key) {
        int page = Math.max(1, rows().size() * 2 / 3);
        int lines = switch (key.getCode()) {
            case UP -> -1;
            case DOWN -> 1;
            case PAGE_UP -> -page;
            case PAGE_DOWN -> page;
            default -> 0;
        };
        if (lines != 0) {
            select(moved(selected, lines));
            key.consume();
        } else if (key.getCode() == KeyCode.HOME && shown != null) {
            select(shown.next());
        }
    }

    private void clicked(MouseEvent mouse) {
        requestFocus();
        List<Row> rows = rows();
        int index = (int) ((mouse.getY() - 2) / ROW);
        if (index < rows.size()) {
            int address = rows.get(index).line().address();
            selected = address;
            announce();
            if (mouse.getX() < GUTTER || mouse.getClickCount() == 2) {
                session.send(debugger -> debugger.toggleBreakpoint(address));
            }
        }
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
        DebugSnapshot snapshot = shown;
        if (snapshot == null || snapshot.registers().isEmpty()) {
            explain(
                    pen,
                    "A program's instructions appear here when it starts.\nZASM NAME ;S keeps its symbols for them.");
            return;
        }
        pen.setFill(Palette.BACK);
        pen.fillRect(0, 0, GUTTER, height);
        pen.setFont(CODE_FONT);
        double y = 2;
        for (Row row : rows()) {
            if (row.heading()) {
                write(pen, row.line().label() + ":", Palette.INFO, GUTTER + 4 + 13 * CHARACTER, y + ROW / 2);
            } else {
                instruction(pen, snapshot, row.line(), y);
            }
            y += ROW;
        }
    }

    private void instruction(GraphicsContext pen, DebugSnapshot snapshot, CodeListing.Line line, double y) {
        double middle = y + ROW / 2;
        double x = GUTTER + 4;
        boolean next = line.address() == snapshot.next()
                && (snapshot.state() == DebugSnapshot.State.STOPPED || snapshot.call() != null);
        if (next || line.address() == selected) {
            pen.setFill(next ? faded(Palette.ACCENT, 0.25) : Palette.RAISED);
            pen.fillRect(GUTTER, y, getWidth(), ROW);
        }
        if (next) {
            pen.setFill(Palette.ACCENT);
            pen.fillPolygon(new double[] {16, 23, 16}, new double[] {middle - 4.5, middle, middle + 4.5}, 3);
        }
        if (snapshot.breaksAt(line.address())) {
            pen.setFill(Palette.BAD);
            pen.fillOval(4, middle - 4.5, 9, 9);
        }
        String[] parts = line.text().split(" ", 2);
        write(pen, "%04X".formatted(line.address()), Palette.MUTED, x, middle);
        write(pen, line.bytes(), faded(Palette.MUTED, 0.7), x + 5 * CHARACTER, middle);
        write(pen, parts[0], next ? Palette.ACCENT : Palette.GOOD, x + 15 * CHARACTER, middle);
        write(pen, parts.length > 1 ? parts[1] : "", Palette.TEXT, x + 20 * CHARACTER, middle);
    }
}
