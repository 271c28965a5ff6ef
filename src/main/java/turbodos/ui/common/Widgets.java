package turbodos.ui.common;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.theme.Theme;

/** Small controls in our look. Each has an accessible name, and one without words has a tooltip too. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A small heading in capitals. */
    public static Label caption(String text) {
        return label(text.toUpperCase(Locale.ROOT), "caption");
    }

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Gives a control its accessible name and the same words as a tooltip. */
    public static <T extends Control> T named(T control, String name) {
        control.setAccessibleText(name);
        // Made on first hover: a tooltip is a window, and dozens of them would slow the launch.
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip());
            }
            control.getTooltip().setText(control.getAccessibleText());
        });
        return control;
    }

    public static Button button(String text, @Nullable Feather icon, Runnable action) {
        Button button = new Button(text, icon == null ? null : Theme.icon(icon));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A flat button that shows only an icon. */
    public static Button tool(Feather icon, String name, Runnable action) {
        return named(styled(button("", icon, action), "tool"), name);
    }

    /** A flat button that opens a menu, whose items are made afresh each time. */
    public static Button menuTool(Feather icon, String name, Supplier<List<MenuItem>> items) {
        Button button = tool(icon, name, () -> {});
        button.setOnAction(
                event -> new ContextMenu(items.get().toArray(MenuItem[]::new)).show(button, Side.BOTTOM, 0, 0));
        return button;
    }

    public static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu item with keys such as {@code "F5"}; see {@link #shortcut}. */
    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(shortcut(keys));
        return item;
    }

    /** A function key as it is named; any other key with Ctrl+Shift (Cmd+Shift on a Mac), which no program can want. */
    public static KeyCombination shortcut(String keys) {
        return KeyCombination.valueOf(keys.matches("(Shift\\+)?F\\d+") ? keys : "Shortcut+Shift+" + keys);
    }

    public static CheckMenuItem check(String text, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(state);
        return item;
    }

    /** A submenu that chooses one of some values. */
    public static <T> Menu choices(String text, List<T> values, Function<T, String> title, Property<T> chosen) {
        Menu menu = new Menu(text);
        ToggleGroup group = new ToggleGroup();
        for (T value : values) {
            RadioMenuItem item = new RadioMenuItem(title.apply(value));
            item.setToggleGroup(group);
            item.setOnAction(event -> chosen.setValue(value));
            menu.getItems().add(item);
        }
        chosen.subscribe(value ->
                group.selectToggle(values.contains(value) ? group.getToggles().get(values.indexOf(value)) : null));
        return menu;
    }

    /** A drop-down list that chooses one of some values. */
    public static <T> ComboBox<T> combo(List<T> values, Function<T, String> title, Property<T> chosen) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : title.apply(value);
            }

            @Override
            public T fromString(String text) {
                return values.stream()
                        .filter(value -> title.apply(value).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }

    /** Takes up the slack in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A row whose children are centred on one line. */
    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** What an empty pane shows: a sentence that says what would fill it. */
    public static VBox emptyState(Feather icon, String sentence) {
        return styled(new VBox(Theme.icon(icon), new Label(sentence)), "empty-state");
    }

    /** Whether the keyboard is in a node. JavaFX's own {@code focusWithin} is also true round any list that has a focused cell. */
    public static boolean hasKeyboard(Node node) {
        Node inner = node.getScene() == null ? null : node.getScene().getFocusOwner();
        while (inner != null && !inner.equals(node)) {
            inner = inner.getParent();
        }
        return inner != null;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A size for people: {@code 512 bytes}, {@code 38K}, {@code 7.9M}. */
    public static String size(long bytes) {
        if (bytes < 1024) {
            return bytes + " bytes";
        }
        return bytes < 2048 * 1024
                ? (bytes + 1023) / 1024 + "K"
                : String.format(Locale.ROOT, "%.1fM", bytes / 1048576.0);
    }

    /** A count with its noun: {@code 1 page}, {@code 3 pages}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
