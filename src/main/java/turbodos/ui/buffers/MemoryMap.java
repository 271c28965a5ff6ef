package turbodos.ui.buffers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.system.Resident;
import turbodos.machine.BufferControl;
import turbodos.ui.common.Easel;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.theme.Palette;

/** The master's 64K: its TPA, what the allocator has taken from the top of that, and the resident part. */
final class MemoryMap extends BorderPane {
    private static final int MILLIS = 250;
    private static final int END = 0x10000;

    /** Neighbouring segments with one purpose. */
    record Stretch(int address, int length, String purpose, int segments) {
        String words() {
            return "%04X-%04X %6s  %s%s"
                    .formatted(
                            address,
                            address + length - 1,
                            BufferWords.number(length),
                            purpose,
                            segments > 1 ? " ×" + segments : "");
        }

        Color colour() {
            return switch (purpose) {
                case "TPA" -> Palette.GOOD;
                case "Buffer" -> Palette.ACCENT;
                case "Hole" -> Palette.LINE;
                case "Resident part", "Page zero" -> Palette.MUTED;
                default -> Palette.INFO;
            };
        }
    }

    private final ListView<Stretch> list = Widgets.styled(new ListView<>(), "dense");
    private final Bar bar = new Bar();

    MemoryMap(Workbench workbench) {
        BufferControl control = workbench.workstation().buffers();
        list.setAccessibleText("The master's memory, from the top down");
        list.setFixedCellSize(17);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Stretch stretch, boolean empty) {
                super.updateItem(stretch, empty);
                setPrefWidth(0);
                setText(stretch == null ? null : stretch.words());
                setGraphic(stretch == null ? null : new Rectangle(7, 7, stretch.colour()));
            }
        });
        bar.setPrefHeight(32);
        setTop(bar);
        setCenter(list);
        workbench.frames().watch(this, MILLIS, () -> stretches(control.memoryMap()), now -> {
            list.getItems().setAll(now);
            bar.update();
        });
    }

    /** From the top of memory down. */
    static List<Stretch> stretches(List<MemoryManager.Segment> segments) {
        Deque<Stretch> all = new ArrayDeque<>();
        int floor = segments.isEmpty() ? Resident.BASE : segments.get(0).address();
        all.push(new Stretch(0, 0x100, "Page zero", 1));
        all.push(new Stretch(0x100, floor - 0x100, "TPA", 1));
        for (MemoryManager.Segment segment : segments) {
            String purpose = segment.free() ? "Hole" : segment.purpose();
            Stretch below = all.getFirst().purpose().equals(purpose)
                    ? all.pop()
                    : new Stretch(segment.address(), 0, purpose, 0);
            all.push(new Stretch(below.address(), below.length() + segment.length(), purpose, below.segments() + 1));
        }
        all.push(new Stretch(Resident.BASE, Resident.LENGTH, "Resident part", 1));
        return List.copyOf(all);
    }

    private final class Bar extends Easel {
        void update() {
            repaint();
        }

        @Override
        protected void paint(GraphicsContext pen, double width, double height) {
            double scale = (width - 12) / END;
            for (Stretch stretch : list.getItems()) {
                double x = Math.round(6 + stretch.address() * scale);
                double wide = Math.max(1, Math.round(stretch.length() * scale) - 1);
                pen.setFill(faded(stretch.colour(), 0.28));
                pen.fillRect(x, 6, wide, 20);
                pen.setFill(stretch.colour());
                pen.fillRect(x, 24, wide, 2);
                String name = stretch.purpose().equals("TPA")
                        ? "Master's TPA "
                        : stretch.purpose() + (stretch.segments() > 1 ? "s " : " ");
                String words = name + stretch.length() / 1024 + "K";
                if (wide > 6 * words.length()) {
                    write(pen, words, Palette.TEXT, x + 5, 15);
                }
            }
        }
    }
}
