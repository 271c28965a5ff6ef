package turbodos.ui.console;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.Seat;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.console.tube.Phosphor;

/** The buttons and the menu that act on a terminal: the one in a window of its own, or whichever tab is in front. */
final class ConsoleControls {
    private static final int METER_MILLIS = 1000;
    private static final double ROOM_FOR_WORDS = 660;
    private final Workbench workbench;
    private final ConsoleOptions options;
    private final ObservableValue<ConsoleView> view;

    ConsoleControls(Workbench workbench, ConsoleOptions options, ObservableValue<ConsoleView> view) {
        this.workbench = workbench;
        this.options = options;
        this.view = view;
    }

    List<Node> tools() {
        Label rate = Widgets.named(Widgets.label("idle", "readout", "rate"), "The rate that the Z80 really reaches");
        AtomicReference<Seat> measured = new AtomicReference<>(view.getValue().seat);
        view.subscribe(now -> measured.set(now.seat));
        RateMeter meter = new RateMeter();
        workbench.frames().watch(rate, METER_MILLIS, () -> meter.read(requireNonNull(measured.get())), rate::setText);
        Button picture = Widgets.tool(Feather.SUN, "Screen controls", () -> {});
        picture.setOnAction(event -> {
            Region sheet = options.screenSheet();
            sheet.setPrefWidth(290);
            Dialogs.popOver(picture, sheet, PopOver.ArrowLocation.TOP_RIGHT)
                    .setOnHidden(hidden -> view.getValue().requestFocus());
        });
        return List.of(
                key("Attention", Feather.PAUSE, "Attention: suspend the program, or resume it", Seat::attention),
                key("Abort", Feather.X_OCTAGON, "Abort the program", Seat::abort),
                key("Reset", Feather.ROTATE_CCW, "Reset this slave", this::reset),
                Widgets.styled(new Region(), "gap"),
                speeds(),
                rate,
                picture);
    }

    Menu menu() {
        ObjectProperty<TerminalType> type = new SimpleObjectProperty<>();
        view.subscribe((old, now) -> {
            type.unbindBidirectional(old.type);
            type.bindBidirectional(now.type);
        });
        type.bindBidirectional(view.getValue().type);
        return Widgets.menu(
                "Console",
                Widgets.item("Attention", "A", on(shown -> shown.seat.attention())),
                Widgets.item("Abort", "X", on(shown -> shown.seat.abort())),
                Widgets.item("Reset", on(shown -> reset(shown.seat))),
                Widgets.choices("Speed", List.of(ClockRate.values()), ClockRate::title, options.speed),
                new SeparatorMenuItem(),
                Widgets.item("Copy", "C", on(ConsoleView::copy)),
                Widgets.item("Paste", "V", on(ConsoleView::paste)),
                Widgets.item("Select all", on(ConsoleView::selectAll)),
                Widgets.item("Find in scrollback", "F", () -> view.getValue().find()),
                Widgets.item("Save a screenshot…", on(ConsoleView::saveScreenshot)),
                new SeparatorMenuItem(),
                Widgets.choices("Terminal", List.of(TerminalType.values()), TerminalType::title, type),
                Widgets.choices("Phosphor", List.of(Phosphor.values()), Phosphor::title, options.phosphor),
                Widgets.check("Plain screen", options.plain),
                new SeparatorMenuItem(),
                Widgets.check("Arrows send WordStar's diamond", options.diamond),
                Widgets.check("Backspace sends DEL", options.backspaceIsDelete),
                controlKeys());
    }

    private Menu controlKeys() {
        Menu letters = new Menu("Ctrl with a letter");
        Menu keys = Widgets.menu("Send a control key", letters);
        for (char key = '@'; key <= '_'; key++) {
            String bytes = Keyboard.control(key);
            MenuItem item = Widgets.item("Ctrl-" + key, on(shown -> shown.type(bytes)));
            item.setMnemonicParsing(false);
            (Character.isLetter(key) ? letters : keys).getItems().add(item);
        }
        keys.getItems().add(Widgets.item("DEL", on(shown -> shown.type("\177"))));
        return keys;
    }

    private void reset(Seat seat) {
        Runnable both = () -> {
            seat.terminal().reset();
            seat.reset();
        };
        if (seat.processor().atPrompt()) {
            both.run();
        } else {
            workbench
                    .dialogs()
                    .confirm(
                            "Reset this slave?",
                            "Its program ends, and what that has not saved is lost.",
                            "Reset",
                            both);
        }
    }

    private Node speeds() {
        SegmentedButton row = new SegmentedButton();
        row.setMinWidth(Region.USE_PREF_SIZE);
        row.setFocusTraversable(false);
        for (ClockRate rate : ClockRate.values()) {
            ToggleButton button = Widgets.named(
                    new ToggleButton(rate == ClockRate.UNLIMITED ? "Max" : String.valueOf(rate.megahertz)),
                    "Speed: " + rate.title());
            button.setOnAction(event -> {
                options.speed.set(rate);
                button.setSelected(true);
                view.getValue().requestFocus();
            });
            row.getButtons().add(button);
            options.speed.subscribe(speed -> button.setSelected(speed == rate));
        }
        return row;
    }

    private Button key(String text, Feather icon, String name, Consumer<Seat> action) {
        Button button = Widgets.named(Widgets.button(text, icon, on(shown -> action.accept(shown.seat))), name);
        // In a narrow pane the words give way, and the icons stay.
        button.contentDisplayProperty()
                .bind(view.flatMap(ConsoleView::widthProperty)
                        .map(width -> width.doubleValue() < ROOM_FOR_WORDS
                                ? ContentDisplay.GRAPHIC_ONLY
                                : ContentDisplay.LEFT));
        return button;
    }

    /** The keyboard goes back to the terminal, so that the next Space does not press the button again. */
    private Runnable on(Consumer<ConsoleView> action) {
        return () -> {
            view.getValue().requestFocus();
            action.accept(view.getValue());
        };
    }
}
