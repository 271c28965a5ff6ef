package turbodos.ui.buffers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.BufferControl;
import turbodos.ui.common.Board;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The buffer inspector: the lists, the events, a buffer's bytes, the disk's blocks, the chart and the master's memory. */
public final class BufferPane extends BorderPane implements Instrument {
    private static final int MILLIS = 100;

    private record Reading(BufferSnapshot buffers, boolean paused, boolean holding) {}

    private final BufferLevers levers;
    private final BufferTable table = new BufferTable();
    private final BufferRack rack = new BufferRack(table::select);
    private final EventList events = new EventList();
    private final BufferBytes bytes = new BufferBytes();
    private final BlockMap blocks;
    private final TransferChart chart = new TransferChart();
    private final Label story = Widgets.label("", "story");
    private final Tally tally = new Tally();
    private @Nullable Reading shown;

    public BufferPane(Workbench workbench) {
        BufferControl control = workbench.workstation().buffers();
        levers = new BufferLevers(workbench);
        blocks = new BlockMap(workbench);
        getStylesheets()
                .add(requireNonNull(BufferPane.class.getResource("buffers.css")).toExternalForm());
        story.setWrapText(true);
        story.setMaxWidth(Double.MAX_VALUE);
        Widgets.show(story, false);
        setTop(rack);
        setCenter(board(new MemoryMap(workbench)));
        setBottom(new VBox(story, tally));
        heightProperty().subscribe(height -> fit());
        table.onSelect(this::showChosen);
        workbench
                .frames()
                .watch(
                        this,
                        MILLIS,
                        () -> new Reading(control.snapshot(), control.paused(), control.holding()),
                        this::draw);
    }

    @Override
    public List<Node> tools() {
        return levers.controls();
    }

    @Override
    public void setOpen(boolean open) {
        if (!open) {
            levers.release();
        }
    }

    private Board board(MemoryMap memoryMap) {
        Board.Panel lists = new Board.Panel("Most recently used first", table);
        Board.Panel log = new Board.Panel("Events", events);
        Board.Panel hex = new Board.Panel("Bytes", bytes);
        Board.Panel disk = new Board.Panel("Disk", blocks);
        Board.Panel rates = new Board.Panel("Chart", chart);
        Board.Panel memory = new Board.Panel("Memory", memoryMap);
        Board board = new Board(
                Board.Plan.of(
                        1100,
                        400,
                        Board.Stack.of(30, Board.Place.of(3, lists), Board.Place.of(2, rates)),
                        Board.Stack.of(40, Board.Place.of(3, hex), Board.Place.of(2, disk)),
                        Board.Stack.of(30, Board.Place.of(3, log), Board.Place.of(2, memory))),
                Board.Plan.of(
                        500,
                        300,
                        Board.Stack.of(1, Board.Place.of(3, lists), Board.Place.of(2, rates, memory)),
                        Board.Stack.of(1, Board.Place.of(3, log), Board.Place.of(2, hex, disk))),
                Board.Plan.of(
                        500,
                        0,
                        Board.Stack.of(1, Board.Place.of(1, lists)),
                        Board.Stack.of(1, Board.Place.of(1, log, hex, disk, rates, memory))),
                Board.Plan.of(
                        0,
                        0,
                        Board.Stack.of(
                                1, Board.Place.of(1, new Board.Panel("List", table), log, hex, disk, rates, memory))));
        table.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2 || getWidth() >= 500) {
                board.reveal(hex);
            }
        });
        return board;
    }

    private void draw(Reading now) {
        Reading before = shown;
        shown = now;
        BufferSnapshot buffers = now.buffers();
        levers.show(buffers, now.paused());
        if (before == null || !before.buffers().equals(buffers)) {
            table.show(buffers);
            events.show(buffers.events());
            tally.show(buffers.totals());
            showChosen();
        }
        if (before != null) {
            chart.add(before.buffers().totals(), buffers.totals());
        }
        String told = before == null || !before.paused() ? "" : Narrator.tell(before.buffers(), buffers);
        if (!told.isEmpty()) {
            story.setText(told);
        } else if (before == null
                || !before.paused()
                || (now.holding() && story.getText().equals(Narrator.IDLE))) {
            story.setText(now.holding() ? Narrator.HOLDING : Narrator.IDLE);
        }
        Widgets.show(story, now.paused());
        fit();
    }

    private void fit() {
        rack.setPrefHeight(getHeight() >= 420 ? 74 : 20);
        Widgets.show(tally, !story.isVisible() || getHeight() >= 260);
    }

    private void showChosen() {
        if (shown != null) {
            BufferSnapshot.Held chosen = table.chosen();
            rack.show(shown.buffers(), chosen);
            bytes.show(chosen);
            blocks.show(shown.buffers().inUse(), chosen);
        }
    }
}
