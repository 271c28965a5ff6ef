package turbodos.ui.printroom;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.Printing;
import turbodos.paper.Printout;
import turbodos.paper.Tray;
import turbodos.paper.TrayJob;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The list of printers and jobs beside the paper. */
public final class PrintRoomPane extends BorderPane implements Instrument {
    private static final int POLL_MILLIS = 100;

    private record TrayState(long version, String words) {}

    private final Workbench workbench;
    private final PrintActions actions;
    private final PaperFeed feed;
    private final Tray tray;
    private final JobList list;
    private final TextField search = new TextField();
    private final Label caption = Widgets.label("", "muted", "detail");

    /** The finished job on the paper, if that is what it shows. */
    private final ObjectProperty<@Nullable TrayJob> finished = new SimpleObjectProperty<>();

    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private @Nullable PaperView paper;
    private volatile String words = "";
    private volatile boolean allPrinters;

    /** Whether the paper follows a printer, and whether that is still at work. */
    private boolean live;

    private boolean moving;
    /** Tells the job that the paper last followed, once that is in the tray. */
    private Predicate<TrayJob> followed = job -> false;

    private long requests;

    public PrintRoomPane(Workbench workbench, PrintOptions options) {
        this.workbench = workbench;
        Printing printing = workbench.workstation().printing();
        actions = new PrintActions(workbench);
        feed = new PaperFeed(printing);
        tray = printing.tray();
        list = new JobList(actions, this::choose);
        getStylesheets()
                .add(requireNonNull(getClass().getResource("printroom.css")).toExternalForm());
        list.prefWidthProperty()
                .bind(widthProperty().map(width -> Math.max(200, Math.min(340, width.doubleValue() * 0.33))));
        setLeft(list);
        setCenter(Widgets.styled(
                Widgets.emptyState(
                        Feather.PRINTER,
                        "What a program prints comes out here, on fanfold paper. Try QUEUE READ.ME at the prompt."),
                "well"));
        search.setPromptText("Search the tray");
        search.setAccessibleText("Search the tray");
        search.textProperty().subscribe(text -> words = text.strip());
        options.allPrinters.subscribe(all -> allPrinters = all);
        workbench.frames().watch(this, POLL_MILLIS, () -> Row.of(printing.snapshot(), allPrinters), list::showWorking);
        workbench.frames().watch(this, POLL_MILLIS, feed::poll, advance -> advance.ifPresent(this::advance));
        workbench.frames().watch(this, 2 * POLL_MILLIS, () -> new TrayState(tray.version(), words), this::readTray);
    }

    @Override
    public List<Node> tools() {
        search.getStyleClass().add("tray-search");
        return List.of(
                caption,
                search,
                tool(Feather.DOWNLOAD, "Save as PDF", actions::savePdf),
                tool(Feather.FILE_TEXT, "Save as text", actions::saveText),
                tool(Feather.PRINTER, "Send to the host's printer", actions::printOnHost),
                tool(Feather.TRASH_2, "Throw the job away", actions::discard));
    }

    private Button tool(Feather icon, String name, Consumer<TrayJob> action) {
        Button button = Widgets.tool(
                icon, name, () -> Optional.ofNullable(finished.get()).ifPresent(action));
        button.disableProperty().bind(finished.isNull());
        return button;
    }

    private void choose(Row row) {
        if (row instanceof Row.FinishedRow chosen) {
            open(chosen.job());
        } else if (row instanceof Row.PrinterRow chosen && chosen.printer().busy()) {
            follow(chosen.printer().number());
        } else if (row instanceof Row.JobRow chosen && chosen.job().printer() >= 0) {
            follow(chosen.job().printer());
        }
    }

    private void follow(int printer) {
        finished.set(null);
        feed.turnTo(printer);
    }

    private void advance(PaperFeed.Advance advance) {
        // A new job does not take the paper from under somebody who is reading an old one.
        if (advance.begun() && !live) {
            live = !(list.getSelectionModel().getSelectedItem() instanceof Row.FinishedRow
                    && Widgets.hasKeyboard(this));
        }
        if (!live) {
            return;
        }
        if (advance.begun()) {
            finished.set(null);
            list.mark("");
        }
        moving = !advance.finished();
        followed = advance::isOf;
        paper().show(advance.stretch(), moving);
        describe(advance.name(), advance.stretch());
        if (!moving) {
            readTray(new TrayState(tray.version(), words));
        }
    }

    private void readTray(TrayState state) {
        long request = ++requests;
        Tasks.LongWork<List<TrayJob>> reading =
                progress -> state.words().isEmpty() ? tray.list(this::report) : tray.search(state.words());
        Consumer<List<TrayJob>> then = jobs -> {
            if (request == requests) {
                showTray(jobs, !state.words().isEmpty());
            }
        };
        if (state.words().isEmpty()) {
            workbench.tasks().call("Could not read the tray", () -> reading.run(part -> {}), then);
        } else {
            workbench.tasks().start("Searching the tray", reading, then);
        }
    }

    private void showTray(List<TrayJob> jobs, boolean searching) {
        TrayJob shown = finished.get();

        list.showTray(jobs, searching);
        if (jobs.isEmpty() || (live && moving && !searching)) {
            if (shown != null) {
                clear();
            }
            return;
        }
        TrayJob newest = jobs.get(0);
        if (searching || (shown == null ? !live : !jobs.contains(shown))) {
            open(shown != null && jobs.contains(shown) ? shown : newest);
        } else if (live) {
            // Not simply the newest: another printer may have finished since.
            jobs.stream()
                    .filter(followed)
                    .findFirst()
                    .filter(job -> !job.equals(shown))
                    .ifPresent(job -> {
                        finished.set(job);
                        list.mark(new Row.FinishedRow(job).key());
                    });
        }
    }

    private void open(TrayJob job) {
        live = false;
        finished.set(job);
        list.mark(new Row.FinishedRow(job).key());
        workbench
                .tasks()
                .start(
                        "Opening " + job.name(),
                        progress -> new PaperView.Stretch(actions.printout(job), 0),
                        stretch -> {
                            if (!live && job.equals(finished.get())) {
                                paper().show(stretch, false);
                                describe(job.name(), stretch);
                                if (!words.isEmpty()) {
                                    paper().reveal(words);
                                }
                            }
                        });
    }

    private void clear() {
        live = false;
        finished.set(null);
        caption.setText("");
        paper().show(new PaperView.Stretch(new Printout(), 0), false);
    }

    private void report(String problem) {
        if (reported.add(problem)) {
            workbench.notices().problem("A job in the tray cannot be read", problem);
        }
    }

    private void describe(String name, PaperView.Stretch stretch) {
        caption.setText(name + " · " + Widgets.count(stretch.pages(), "page"));
    }

    /** Made when first needed, since RichTextFX is slow to load. */
    private PaperView paper() {
        if (paper == null) {
            paper = new PaperView();
            setCenter(paper);
            applyCss();
            layout();
        }
        return paper;
    }
}
