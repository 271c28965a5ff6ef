package turbodos.ui.drivebay;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Layout;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Widgets;

/** Shows the files that each of several formats finds on a disk, and asks which is right. */
final class FormatChoice {
    private static final int WIDTH = 230;
    private static final int SHOWN = 3;
    static final int LIST_WIDTH = 440;

    private FormatChoice() {}

    static void ask(
            Dialogs dialogs, String image, List<AmbiguousFormat.Candidate> candidates, Consumer<Layout> chosen) {
        ToggleGroup group = new ToggleGroup();
        HBox cards = new HBox(10);
        candidates.forEach(candidate -> cards.getChildren().add(card(candidate, group)));
        group.selectToggle(group.getToggles().get(0));
        ScrollPane row = new ScrollPane(cards);
        row.setFitToHeight(true);
        double width = Math.min(SHOWN, candidates.size()) * (WIDTH + 26);
        row.setPrefViewportWidth(width);
        row.setPrefViewportHeight(280);
        row.setMinHeight(280);
        dialogs.form(
                "Which format is " + image + "?",
                new VBox(
                        10,
                        Bay.paragraph(
                                "These fit equally well, but would read or write the disk differently. Choose by the machine that it came from. Your choice is remembered, and Why this format in the drive's menu can change it.",
                                width),
                        row),
                "Use this format",
                () -> chosen.accept(candidates
                        .get(group.getToggles().indexOf(group.getSelectedToggle()))
                        .layout()));
    }

    /** A drop-down list of formats. */
    static ComboBox<Layout> list(List<Layout> layouts, Property<Layout> chosen) {
        ComboBox<Layout> formats =
                Widgets.named(Widgets.combo(layouts, it -> it.name() + "  ·  " + it.description(), chosen), "Format");
        formats.setPrefWidth(LIST_WIDTH);
        formats.setVisibleRowCount(14);
        return formats;
    }

    private static Node card(AmbiguousFormat.Candidate candidate, ToggleGroup group) {
        Layout layout = candidate.layout();
        RadioButton choose = new RadioButton(layout.name());
        choose.setMnemonicParsing(false);
        choose.setToggleGroup(group);
        ListView<String> files = Widgets.styled(new ListView<>(), "mono");
        candidate
                .files()
                .forEach(file -> files.getItems()
                        .add(String.format(
                                Locale.ROOT,
                                "%2d:%-12s %10s",
                                file.id().user(),
                                HostNames.printable(file.name()),
                                Widgets.size(file.records() * 128L))));
        files.setPlaceholder(Widgets.label("It shows no files.", "muted"));
        files.setAccessibleText("The files as " + layout.name() + " shows them");
        files.setPrefSize(WIDTH, 120);
        VBox.setVgrow(files, Priority.ALWAYS);
        return Widgets.styled(
                new VBox(
                        6,
                        choose,
                        Bay.paragraph(layout.description(), WIDTH),
                        Bay.paragraph(FormatNote.shape(layout), WIDTH, "muted"),
                        files),
                "card");
    }
}
