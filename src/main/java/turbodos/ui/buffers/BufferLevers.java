package turbodos.ui.buffers;

import java.io.IOException;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.util.converter.IntegerStringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.BufferControl;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.theme.Theme;

/** The inspector's controls: count and size, pause, and the two steps. */
final class BufferLevers {
    private static final List<Integer> SIZES = List.of(128, 256, 512, 1024, 2048, 4096, 8192, 16384);
    private final Workbench workbench;
    private final BufferControl control;
    private final Spinner<Integer> count = Widgets.named(new Spinner<>(2, 255, 2), "Number of buffers");
    private final ObjectProperty<Integer> size = new SimpleObjectProperty<>(128);
    private final ToggleButton pause = Widgets.named(
            new ToggleButton("Pause", Theme.icon(Feather.PAUSE)), "Hold programs at their next disk access");
    private final List<Node> controls;
    private @Nullable BufferSnapshot shown;
    /** While set, the controls are following the machine and not the user. */
    private boolean following;

    private int requests;

    BufferLevers(Workbench workbench) {
        this.workbench = workbench;
        control = workbench.workstation().buffers();
        count.setEditable(true);
        count.setPrefWidth(62);
        count.setMinWidth(54);
        count.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                return text.strip().matches("\\d{1,6}") ? super.fromString(text) : count.getValue();
            }
        });
        ComboBox<Integer> sizes =
                Widgets.named(Widgets.combo(SIZES, String::valueOf, size), "Size of a buffer, in bytes");
        sizes.setPrefWidth(78);
        count.valueProperty().addListener((property, old, now) -> resize());
        size.addListener((property, old, now) -> resize());
        pause.getStyleClass().add("tool");
        pause.setMinWidth(Region.USE_PREF_SIZE);
        pause.setOnAction(event -> control.pause(pause.isSelected()));
        controls = List.of(
                count,
                Widgets.label("×", "muted"),
                sizes,
                pause,
                stepper(Feather.SKIP_FORWARD, "Step one disk access", control::step),
                stepper(Feather.FAST_FORWARD, "Step past the hits", control::stepPastHits));
    }

    /** A machine left paused behind a closed pane would look hung. */
    void release() {
        if (control.paused()) {
            control.pause(false);
            workbench.notices().status("The buffer inspector is closed, so the machine runs on.");
        }
    }

    List<Node> controls() {
        return controls;
    }

    void show(BufferSnapshot buffers, boolean paused) {
        pause.setSelected(paused);
        boolean resized = shown == null || shown.count() != buffers.count() || shown.size() != buffers.size();
        shown = buffers;
        if (resized) {
            follow(buffers);
        }
    }

    private Button stepper(Feather icon, String name, Tasks.Chore step) {
        Button button = Widgets.tool(icon, name, () -> workbench.tasks().run("Could not step", step));
        button.disableProperty().bind(pause.selectedProperty().not());
        return button;
    }

    private void follow(BufferSnapshot buffers) {
        if (requests == 0) {
            following = true;
            count.getValueFactory().setValue(buffers.count());
            size.set(buffers.size());
            following = false;
        }
    }

    private void resize() {
        if (following) {
            return;
        }
        int wantedCount = count.getValue();
        int wantedSize = size.get();
        requests++;
        workbench
                .tasks()
                .call(
                        "The buffers are unchanged",
                        () -> {
                            try {
                                control.resize(wantedCount, wantedSize);
                            } catch (IOException refusal) {
                                workbench.notices().problem("The buffers are unchanged", refusal);
                            }
                            return control.snapshot();
                        },
                        buffers -> {
                            requests--;
                            follow(buffers);
                        });
    }
}
