package turbodos.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.control.ToggleSwitch;
import org.controlsfx.property.editor.PropertyEditor;

/** A page of settings. Each control is bound to its property, so a change takes effect at once. */
public final class SettingsSheet extends PropertySheet {
    public SettingsSheet() {
        setModeSwitcherVisible(false);
        setSearchBoxVisible(false);
        setPropertyEditorFactory(item -> (Entry<?>) item);
    }

    public SettingsSheet flag(String name, BooleanProperty property) {
        ToggleSwitch toggle = new ToggleSwitch();
        toggle.selectedProperty().bindBidirectional(property);
        toggle.setMaxWidth(USE_PREF_SIZE);
        return add(name, property, toggle);
    }

    /** A slider from 0 to 1, dead while {@code off} holds. */
    public SettingsSheet amount(String name, DoubleProperty property, ObservableValue<Boolean> off) {
        Slider slider = new Slider(0, 1, 0);
        slider.setBlockIncrement(0.05);
        slider.valueProperty().bindBidirectional(property);
        slider.disableProperty().bind(off);
        return add(name, property, slider);
    }

    public <T> SettingsSheet choice(String name, Property<T> property, List<T> values, Function<T, String> title) {
        ComboBox<T> box = Widgets.combo(values, title, property);
        box.setMaxWidth(Double.MAX_VALUE);
        return add(name, property, box);
    }

    /** A line of text, which takes effect on Enter or on leaving the field. */
    public SettingsSheet text(String name, StringProperty property, String example) {
        return field(name, property, example, new TextField());
    }

    /** The same, shown as dots. */
    public SettingsSheet secret(String name, StringProperty property, String example) {
        return field(name, property, example, new PasswordField());
    }

    private SettingsSheet field(String name, StringProperty property, String example, TextField field) {
        field.setPromptText(example);
        TextFormatter<String> committed = new TextFormatter<>(TextFormatter.IDENTITY_STRING_CONVERTER);
        committed.valueProperty().bindBidirectional(property);
        field.setTextFormatter(committed);
        return add(name, property, field);
    }

    /** The sheet would otherwise cut a long name short. */
    @Override
    protected void layoutChildren() {
        for (Node node : lookupAll(".property-pane > .label")) {
            Label name = (Label) node;
            name.setMinWidth(name.prefWidth(-1) + 1);
        }
        super.layoutChildren();
    }

    private <T> SettingsSheet add(String name, Property<T> property, Control control) {
        control.setAccessibleText(name);
        getItems().add(new Entry<>(name, property, control));
        return this;
    }

    /** A row of the sheet and its own editor. */
    private record Entry<T>(String name, Property<T> property, Control control)
            implements PropertySheet.Item, PropertyEditor<Object> {
        @Override
        public Class<?> getType() {
            return property.getValue().getClass();
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public String getDescription() {
            return "";
        }

        @Override
        public Object getValue() {
            return property.getValue();
        }

        @Override
        @SuppressWarnings("unchecked") // The sheet only hands back what getValue gave it.
        public void setValue(Object value) {
            property.setValue((T) value);
        }

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.of(property);
        }

        @Override
        public Node getEditor() {
            return control;
        }
    }
}
