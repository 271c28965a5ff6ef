package turbodos.ui.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The terminals: the first, those in tabs beside it, and those in windows of their own. */
public final class ConsolePane extends StackPane implements Instrument {
    private static final PseudoClass ALONE = PseudoClass.getPseudoClass("alone");

    private final Workbench workbench;
    private final ConsoleOptions options;
    private final TabPane tabs = new TabPane();
    private final ObjectProperty<ConsoleView> front;
    private final ConsoleControls controls;
    private final List<ConsoleView> views = new ArrayList<>();

    public ConsolePane(Workbench workbench, FirstConsole opening) {
        this.workbench = workbench;
        options = opening.options;
        opening.getChildren().clear();
        ConsoleView first = adopt(opening.view);
        front = new SimpleObjectProperty<>(first);
        controls = new ConsoleControls(workbench, options, front);
        options.speed.addListener((property, old, speed) -> views.forEach(view -> view.seat.speed(speed.megahertz)));
        options.terminal.addListener((property, old, make) -> views.stream()
                .filter(view -> view.seat.equals(workbench.seat()))
                .forEach(view -> view.type.set(make)));
        tabs.getStyleClass().add("terminals");
        tabs.setFocusTraversable(false);
        tabs.setAccessibleText("Terminals");
        tabs.getTabs().addListener((InvalidationListener)
                changed -> tabs.pseudoClassStateChanged(ALONE, tabs.getTabs().size() == 1));
        addTab(first).setClosable(false);
        tabs.getSelectionModel().selectedItemProperty().addListener((selection, old, tab) -> {
            if (tab != null && tab.getUserData() instanceof ConsoleView view) {
                bringForward(view);
            }
        });
        tabs.setOnMouseClicked(mouse -> {
            if (!Widgets.hasKeyboard(front.get())) {
                requestFocus();
            }
        });
        bringForward(first);
        getChildren().add(tabs);
    }

    @Override
    public List<Node> tools() {
        return controls.tools();
    }

    /** Gives the keyboard to the terminal that the user was last at. */
    @Override
    public void requestFocus() {
        front.get().requestFocus();
    }

    public ConsoleOptions options() {
        return options;
    }

    public Menu consoleMenu() {
        return controls.menu();
    }

    public Menu terminalsMenu() {
        MenuItem next = Widgets.item(
                "Next terminal",
                () -> tabs.getSelectionModel()
                        .select((tabs.getSelectionModel().getSelectedIndex() + 1)
                                % tabs.getTabs().size()));
        next.setAccelerator(KeyCombination.valueOf("Ctrl+Tab"));
        MenuItem close = Widgets.item("Close this terminal", "W", () -> {
            Tab tab = tabs.getSelectionModel().getSelectedItem();
            close(front.get(), () -> tabs.getTabs().remove(tab));
        });
        close.disableProperty()
                .bind(tabs.getSelectionModel().selectedIndexProperty().isEqualTo(0));
        return Widgets.menu(
                "Terminals",
                Widgets.item(
                        "Add terminal",
                        "T",
                        () -> add(view -> {
                            tabs.getSelectionModel().select(addTab(view));
                            workbench.showConsole();
                        })),
                Widgets.item("Add terminal in its own window", "N", () -> add(this::openWindow)),
                next,
                close);
    }

    private void add(Consumer<ConsoleView> place) {
        TerminalType type = options.terminal.get();
        workbench
                .tasks()
                .call(
                        "Could not add a terminal",
                        () -> workbench.workstation().addSeat(type),
                        seat -> place.accept(adopt(new ConsoleView(workbench, seat, options))));
    }

    private ConsoleView adopt(ConsoleView view) {
        views.add(view);
        view.addTags();
        view.crt.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                workbench.seatProperty().set(view.seat);
            }
        });
        return view;
    }

    private Tab addTab(ConsoleView view) {
        Tab tab = new Tab(title(view));
        tab.setUserData(view);
        tab.setOnCloseRequest(request -> {
            request.consume();
            close(view, () -> tabs.getTabs().remove(tab));
        });
        tabs.getTabs().add(tab);
        return tab;
    }

    /** Only the tab in front has its terminal in the scene, so the others draw nothing. */
    private void bringForward(ConsoleView view) {
        for (Tab tab : tabs.getTabs()) {
            tab.setContent(view.equals(tab.getUserData()) ? view : null);
        }
        front.set(view);
        workbench.seatProperty().set(view.seat);
        if (getScene() != null) {
            Platform.runLater(this::requestFocus);
        }
    }

    private void openWindow(ConsoleView view) {
        ConsoleControls own = new ConsoleControls(workbench, options, new SimpleObjectProperty<>(view));
        HBox header = Widgets.styled(new HBox(new MenuBar(own.menu()), Widgets.spacer()), "pane-header");
        header.getChildren().addAll(own.tools());
        Stage window =
                workbench.dialogs().window(title(view), new BorderPane(view, header, null, null, null), 880, 560);
        window.setOnCloseRequest(request -> {
            request.consume();
            close(view, window::close);
        });
        window.show();
        view.requestFocus();
    }

    private void close(ConsoleView view, Runnable remove) {
        Runnable end = () -> {
            view.seat.close();
            views.remove(view);
            remove.run();
            workbench.seatProperty().set(front.get().seat);
        };
        if (view.seat.processor().atPrompt() || !view.seat.processor().alive()) {
            end.run();
        } else {
            workbench
                    .dialogs()
                    .confirm(
                            "Close " + title(view) + "?",
                            "Its program ends, and what that has not saved is lost.",
                            "Close terminal",
                            end);
        }
    }

    private static String title(ConsoleView view) {
        return "Terminal " + view.seat.number();
    }
}
