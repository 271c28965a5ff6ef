package turbodos.ui.debugger;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.Processor;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Debugger;
import turbodos.ui.common.Board;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The debugger: registers, code, memory, stop points and the trace of calls, for any slave. */
public final class DebuggerPane extends BorderPane implements Instrument {
    private static final int MILLIS = 80;

    private record Reading(Processor slave, boolean alive, DebugSnapshot snapshot) {}

    private final Workbench workbench;
    private final DebugSession session;
    private final RunControls controls;
    private final StateLine state;
    private final RegisterBank registers;
    private final CodeView code;
    private final MemoryPanel memory;
    private final FcbPanel fcb;
    private final TracePanel trace;
    private final StopPointPanel stops;
    private final StackList stack = new StackList();
    private final Button slaves;

    public DebuggerPane(Workbench workbench) {
        this.workbench = workbench;
        session = new DebugSession(workbench);
        code = new CodeView(session);
        controls = new RunControls(session, this, code::selected);
        state = new StateLine(session);
        registers = new RegisterBank(session);
        memory = new MemoryPanel(session);
        fcb = new FcbPanel(session);
        trace = new TracePanel(session, fcb::showCall);
        stops = new StopPointPanel(session);
        slaves = Widgets.menuTool(Feather.CHEVRON_DOWN, "Choose the slave to debug", this::slaveItems);
        slaves.setContentDisplay(ContentDisplay.RIGHT);
        getStylesheets()
                .add(requireNonNull(DebuggerPane.class.getResource("debugger.css"))
                        .toExternalForm());
        setTop(new VBox(state, registers));
        setCenter(board());

        workbench
                .frames()
                .watch(
                        this,
                        MILLIS,
                        () -> {
                            Debugger debugger = session.debugger();
                            return new Reading(
                                    debugger.slave(), debugger.slave().alive(), debugger.snapshot());
                        },
                        this::draw);
    }

    @Override
    public List<Node> tools() {
        return Stream.<Node>concat(Stream.of(slaves), controls.buttons().stream())
                .toList();
    }

    @Override
    public void setOpen(boolean open) {
        session.setOpen(open);
    }

    private Board board() {
        BorderPane listing = new BorderPane(code);
        listing.setBottom(new AddressBar(
                session, "Show the code at", code::latest, code::goTo, "F9 or the margin sets a breakpoint"));
        Board.Panel program = new Board.Panel("Code", listing);
        Board.Panel calls = new Board.Panel("Calls", trace);
        Board.Panel bytes = new Board.Panel("Memory", memory);
        Board.Panel block = new Board.Panel("FCB", fcb);
        Board.Panel points = new Board.Panel("Stop points", stops);
        Board.Panel words = new Board.Panel("Stack", stack);
        return new Board(
                Board.Plan.of(
                        1150,
                        380,
                        Board.Stack.of(29, Board.Place.of(1, program)),
                        Board.Stack.of(39, Board.Place.of(3, bytes), Board.Place.of(2, points, words)),
                        Board.Stack.of(32, Board.Place.of(3, calls), Board.Place.of(2, block))),
                Board.Plan.of(
                        700,
                        0,
                        Board.Stack.of(1, Board.Place.of(3, program), Board.Place.of(2, points, words)),
                        Board.Stack.of(1, Board.Place.of(1, calls), Board.Place.of(1, bytes, block))),
                Board.Plan.of(
                        0,
                        0,
                        Board.Stack.of(
                                1, Board.Place.of(1, program), Board.Place.of(1, calls, bytes, block, points, words))));
    }

    private List<MenuItem> slaveItems() {
        return workbench.workstation().slaves().stream()
                .<MenuItem>map(slave -> {
                    RadioMenuItem item = new RadioMenuItem("Slave " + slave.number());
                    item.setSelected(slave.equals(session.debugger().slave()));
                    item.setOnAction(event -> session.choose(slave));
                    return item;
                })
                .toList();
    }

    private void draw(Reading reading) {
        if (!reading.alive()) {
            session.choose(workbench.seat().processor());
        }
        DebugSnapshot snapshot = reading.snapshot();
        slaves.setText("Slave " + reading.slave().number());
        controls.show(snapshot);
        state.show(snapshot);
        registers.show(snapshot);
        code.show(snapshot);
        memory.show(snapshot);
        fcb.show(snapshot);
        trace.show(snapshot);
        stops.show(snapshot);
        stack.show(snapshot);
    }
}
