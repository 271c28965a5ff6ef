package turbodos.ui.drivebay;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import turbodos.ui.common.Widgets;

/** The front of a drive: the slot with the disk's edge and the latch, or a hard disk's vents, over a scale that shows the head. */
final class Mechanism extends Pane {
    private static final double HEIGHT = 21;
    private static final double SLOT = 9;
    private static final double LATCH = 34;
    private static final int TICKS = 21;
    private final Region slot = part("slot");
    private final Region edge = part("disk-edge");
    private final Region latch = part("latch");
    private final Region head = part("head");
    private final List<Region> ticks =
            Stream.generate(() -> part("tick")).limit(TICKS).toList();
    private final List<Region> vents =
            Stream.generate(() -> part("vent")).limit(TICKS - 1).toList();
    private double position;
    private boolean loaded;

    Mechanism() {
        getChildren().addAll(slot, edge, latch, head);
        getChildren().addAll(ticks);
        getChildren().addAll(vents);
        setMinSize(40, HEIGHT);
        setPrefSize(40, HEIGHT);
    }

    private static Region part(String styleClass) {
        Region part = Widgets.styled(new Region(), styleClass);
        part.setManaged(false);
        return part;
    }

    /** Shows it with or without a disk. A sealed drive has no slot, and only a disk with tracks has a head. */
    void show(boolean withDisk, boolean sealed, boolean tracks) {
        loaded = withDisk;
        slot.setVisible(!sealed);
        latch.setVisible(!sealed);
        edge.setVisible(withDisk && !sealed);
        head.setVisible(tracks);
        vents.forEach(vent -> vent.setVisible(sealed));
        requestLayout();
    }

    /** From 0 at the first track to 1 at the last. */
    void seek(double part) {
        position = part;
        head.setTranslateX(Math.rint(position * (getWidth() - 9)));
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double step = (width - 9) / (TICKS - 1);
        slot.resizeRelocate(0, 2, width, SLOT);
        edge.resizeRelocate(5, 5, width - 10, 3);
        latch.resizeRelocate(Math.rint((width - LATCH) / 2), loaded ? 0 : -2, LATCH, loaded ? SLOT + 4 : 5);
        for (int i = 0; i < TICKS; i++) {
            ticks.get(i).resizeRelocate(4 + Math.rint(i * step), 15, 1, i % 5 == 0 ? 4 : 2);
        }
        for (int i = 0; i < vents.size(); i++) {
            vents.get(i).resizeRelocate(4 + Math.rint((i + 0.5) * step) - 1, 1, 3, SLOT + 2);
        }
        head.resizeRelocate(1, 16, 7, 5);
        seek(position);
    }
}
