package turbodos.ui.printroom;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.print.PrintSnapshot;
import turbodos.paper.TrayJob;
import turbodos.ui.common.Lamp;
import turbodos.ui.common.Widgets;

/** Draws a row of the list, and lets a job be dragged onto a queue. */
final class RowCell extends ListCell<Row> {
    private static final DataFormat JOB = new DataFormat("application/x-turbodos-print-job");
    private final PrintActions actions;

    RowCell(PrintActions actions) {
        this.actions = actions;
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setOnDragDetected(mouse -> {
            if (getItem() instanceof Row.JobRow row && row.movable()) {
                Dragboard board = startDragAndDrop(TransferMode.MOVE);
                board.setDragView(snapshot(null, null));
                board.setContent(Map.of(JOB, row.job().number()));
            }
        });
        setOnDragOver(drag -> {
            if (takes(drag)) {
                drag.acceptTransferModes(TransferMode.MOVE);
            }
        });
        setOnDragEntered(drag -> {
            if (takes(drag)) {
                getStyleClass().add("drop-row");
            }
        });
        setOnDragExited(drag -> getStyleClass().remove("drop-row"));
        setOnDragDropped(drag -> {
            if (takes(drag) && drag.getDragboard().getContent(JOB) instanceof Long job) {
                actions.requeue(job, queue());
                drag.setDropCompleted(true);
            }
        });
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        HBox line = row == null ? null : Widgets.row(6, parts(row).toArray(Node[]::new));
        setGraphic(line);
        setAccessibleText(
                line == null
                        ? null
                        : line.getChildren().stream()
                                .filter(Label.class::isInstance)
                                .map(label -> ((Label) label).getText())
                                .collect(Collectors.joining(", ")));
    }

    private boolean takes(DragEvent drag) {
        return drag.getGestureSource() instanceof RowCell
                && drag.getDragboard().hasContent(JOB)
                && queue() != PrintCalls.NO_QUEUE;
    }

    private int queue() {
        return getItem() instanceof Row.PrinterRow row
                ? row.printer().queue()
                : getItem() instanceof Row.QueueRow row ? row.queue() : PrintCalls.NO_QUEUE;
    }

    private List<Node> parts(Row row) {
        if (row instanceof Row.PrinterRow printer) {
            return printer(printer);
        }
        if (row instanceof Row.JobRow job) {
            return job(job.job());
        }
        if (row instanceof Row.FinishedRow finished) {
            return finished(finished.job());
        }
        if (row instanceof Row.QueueRow queue) {
            return queue.queue() == PrintCalls.NO_QUEUE
                    ? List.of(Widgets.caption("In no queue"))
                    : List.of(Widgets.caption("Queue " + Row.letter(queue.queue())), detail("no printer serves it"));
        }
        Row.TrayHeading tray = (Row.TrayHeading) row;
        return List.of(
                Widgets.caption("Tray"),
                detail(
                        tray.searching()
                                ? tray.jobs() + " found"
                                : tray.jobs() == 0 ? "finished jobs stay here" : Widgets.count(tray.jobs(), "job")));
    }

    private List<Node> printer(Row.PrinterRow row) {
        PrintSnapshot.PrinterView printer = row.printer();
        Lamp lamp = printer.stopped() ? new Lamp("red") : printer.busy() ? new Lamp("amber") : new Lamp();
        lamp.setLit(printer.stopped() || printer.busy() || !row.offline());
        String name = "Printer " + Row.letter(printer.number());
        Button toggle = printer.stopped()
                ? Widgets.tool(Feather.PLAY, "Go: " + name, () -> actions.order(printer.number(), PrintCalls.Order.GO))
                : Widgets.tool(
                        Feather.PAUSE, "Stop: " + name, () -> actions.order(printer.number(), PrintCalls.Order.STOP));
        return List.of(
                lamp,
                whole(Widgets.label(name, "printer-name")),
                detail(row.state() + (row.offline() ? "" : " · queue " + Row.letter(printer.queue()))),
                Widgets.spacer(),
                inRow(toggle),
                inRow(Widgets.menuTool(Feather.MORE_HORIZONTAL, "Orders for " + name, () -> actions.menu(row))));
    }

    private List<Node> job(PrintSnapshot.Job job) {
        Node state = switch (job.state()) {
            case WRITING -> inRow(Widgets.button("End job", null, () -> actions.endJob(job.number())));
            case PRINTING -> {
                ProgressBar bar = new ProgressBar((double) job.printed() / Math.max(1, job.size()));
                bar.setAccessibleText("Printed so far");
                yield bar;
            }
            case QUEUED -> whole(Widgets.label("waiting", "chip"));
            case HELD -> whole(Widgets.label("held", "chip"));
        };
        return List.of(name(job.name()), detail(job.owner() + " · " + size(job.size())), Widgets.spacer(), state);
    }

    private static List<Node> finished(TrayJob job) {
        ZonedDateTime time = job.time().atZone(ZoneId.systemDefault());
        String when = DateTimeFormatter.ofPattern(
                        time.toLocalDate().equals(LocalDate.now(time.getZone())) ? "HH:mm" : "d MMM", Locale.ENGLISH)
                .format(time);
        return List.of(
                name(job.name()),
                detail(job.owner() + " · " + size(job.size())),
                Widgets.spacer(),
                whole(detail(when)));
    }

    private static Label name(String job) {
        return whole(Widgets.label(Row.shortName(job), "mono", "job-name"));
    }

    private static String size(long bytes) {
        return Widgets.size(bytes).replace(" bytes", " B");
    }

    private static Label detail(String text) {
        return Widgets.label(text, "muted", "detail");
    }

    private static Label whole(Label label) {
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    /** The row is drawn anew at each change, so its buttons do not take the keyboard; Enter opens the same orders as a menu. */
    private static Button inRow(Button button) {
        button.setFocusTraversable(false);
        return button;
    }
}
