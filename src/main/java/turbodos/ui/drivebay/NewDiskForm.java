package turbodos.ui.drivebay;

import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import turbodos.machine.starter.Starter;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.ui.common.Widgets;

/** Asks for the format, the name and the folder of a new disk. */
final class NewDiskForm extends VBox {
    private static final int WIDTH = FormatChoice.LIST_WIDTH;
    private final ObjectProperty<Layout> layout;
    private final TextField file = new TextField("new.img");
    private volatile Path folder;

    NewDiskForm(Bay bay, Layouts layouts) {
        super(6);
        layout = new SimpleObjectProperty<>(layouts.find(Starter.SYSTEM.layout().name())
                .orElse(layouts.all().get(0)));
        folder = bay.workbench.workstation().home().toAbsolutePath().resolve("disks");

        Label shape = Bay.paragraph("", WIDTH, "muted");
        layout.subscribe(now ->
                shape.setText(Widgets.size((long) now.blocks() * now.blockSize()) + ": " + FormatNote.shape(now)));

        file.setAccessibleText("File name");
        Label place = Widgets.label(folder.toString(), "mono");
        place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        place.setMaxWidth(WIDTH - 90);
        Button choose = Widgets.button(
                "Choose…",
                null,
                () -> bay.dialogs.openFolder("Folder for the new disk", chosen -> {
                    folder = chosen;
                    place.setText(chosen.toString());
                }));
        getChildren()
                .addAll(
                        Widgets.caption("Format"),
                        FormatChoice.list(layouts.all(), layout),
                        shape,
                        Widgets.caption("File name"),
                        file,
                        Bay.paragraph("A name that ends in .imd, .edsk or .ydsk makes that container.", WIDTH, "muted"),
                        Widgets.caption("Folder"),
                        Widgets.row(8, place, Widgets.spacer(), choose));
        layouts.problems().forEach(problem -> getChildren().add(Bay.paragraph(problem, WIDTH)));
    }

    Layout chosen() {
        return layout.get();
    }

    String file() {
        return file.getText().isBlank() ? "new.img" : file.getText().strip();
    }

    Path folder() {
        return folder;
    }
}
