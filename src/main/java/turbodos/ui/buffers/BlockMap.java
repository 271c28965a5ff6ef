package turbodos.ui.buffers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.Workstation;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The map of one disk's blocks. It follows the chosen buffer from drive to drive, unless a drive is picked. */
final class BlockMap extends BorderPane {
    private static final int MILLIS = 300;
    private static final int FOLLOW = -1;
    private final Label note = Widgets.label("");
    private final BlockGrid grid = new BlockGrid(note::setText);
    private final Button picker;
    private final Workstation workstation;
    private volatile int picked = FOLLOW;
    private volatile int followed;
    /** What the map was last made from. Only the thread that takes snapshots uses these two. */
    private List<Object> source = List.of();

    private Optional<DiskBlocks> latest = Optional.empty();

    BlockMap(Workbench workbench) {
        workstation = workbench.workstation();
        picker = Widgets.menuTool(Feather.CHEVRON_DOWN, "Choose the drive of the block map", this::choices);
        picker.setContentDisplay(ContentDisplay.RIGHT);
        setCenter(grid);
        setBottom(Widgets.styled(Widgets.row(4, picker, note), "note"));
        workbench.frames().watch(this, MILLIS, this::read, blocks -> {
            picker.setText(BufferWords.drive(drive()));
            grid.show(blocks.orElse(null));
        });
    }

    void show(List<BufferSnapshot.Held> inUse, BufferSnapshot.@Nullable Held chosen) {
        if (chosen != null) {
            followed = chosen.drive();
        }
        grid.mark(inUse, chosen);
    }

    private int drive() {
        return picked == FOLLOW ? followed : picked;
    }

    private List<MenuItem> choices() {
        List<MenuItem> items =
                new ArrayList<>(List.of(Widgets.item("Follow the selected buffer", () -> picked = FOLLOW)));
        IntStream.range(0, 16)
                .forEach(drive -> items.add(Widgets.item("Drive " + BufferWords.drive(drive), () -> picked = drive)));
        return items;
    }

    /** A large disk's map takes a while, so it is made again only after the buffers have been used. */
    private Optional<DiskBlocks> read() {
        int drive = drive();
        List<Object> now = List.of(
                drive,
                workstation.buffers().totals(),
                workstation.drives().views().get(drive));
        if (!now.equals(source)) {
            source = now;
            latest = DiskBlocks.of(workstation.drives(), drive);
        }
        return latest;
    }
}
