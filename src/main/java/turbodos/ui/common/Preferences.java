package turbodos.ui.common;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import turbodos.machine.SettingsStore;

/** The window's settings as JavaFX properties. The same key always gives the same property; a change is stored at once. */
public final class Preferences {
    private static final String UNSET = "\0";
    private final Function<String, Optional<String>> read;
    private final BiConsumer<String, String> write;
    private final Map<String, Property<?>> properties = new HashMap<>();

    public Preferences(Function<String, Optional<String>> read, BiConsumer<String, String> write) {
        this.read = read;
        this.write = write;
    }

    /** Those in the workstation's settings. */
    public static Preferences of(SettingsStore store) {
        return new Preferences(
                key -> Optional.of(store.get(key, UNSET)).filter(text -> !text.equals(UNSET)), store::put);
    }

    public BooleanProperty flag(String key, boolean initial) {
        return stored(key, new SimpleBooleanProperty(initial), Boolean::valueOf);
    }

    /** A number; a stored one outside the range is brought into it. */
    public DoubleProperty number(String key, double initial, double least, double most) {
        return stored(key, new SimpleDoubleProperty(initial), text -> {
            double value = Double.parseDouble(text);
            return Double.isNaN(value) ? initial : Math.max(least, Math.min(most, value));
        });
    }

    public StringProperty text(String key, String initial) {
        return stored(key, new SimpleStringProperty(initial), text -> text);
    }

    public <E extends Enum<E>> ObjectProperty<E> choice(String key, E initial) {
        return stored(
                key, new SimpleObjectProperty<>(initial), text -> Enum.valueOf(initial.getDeclaringClass(), text));
    }

    @SuppressWarnings("unchecked") // A key is always asked for with the same type.
    private <T, P extends Property<T>> P stored(String key, P fresh, Function<String, T> parse) {
        P known = (P) properties.putIfAbsent(key, fresh);
        if (known != null) {
            return known;
        }
        try {
            read.apply(key).map(parse).ifPresent(fresh::setValue);
        } catch (IllegalArgumentException unreadable) {
            write.accept(key, String.valueOf(fresh.getValue()));
        }
        fresh.addListener((property, old, value) -> write.accept(key, String.valueOf(value)));
        return fresh;
    }
}
