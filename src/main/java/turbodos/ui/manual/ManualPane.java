package turbodos.ui.manual;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;

/** The list of pages, a search through them, and the page being read. */
public final class ManualPane extends BorderPane {
    private final ObservableList<ManualPage> pages = FXCollections.observableArrayList();
    private final ListView<ManualPage> contents = new ListView<>();
    private final TextField search = new TextField();

    public ManualPane(Tasks tasks) {
        getStylesheets()
                .add(requireNonNull(getClass().getResource("manual.css")).toExternalForm());
        ScrollPane reader = new ScrollPane();
        reader.setFitToWidth(true);
        reader.setAccessibleText("Page of the manual");
        reader.setFocusTraversable(true);
        search.setPromptText("Find pages that say…");
        search.setAccessibleText("Search the manual");
        contents.setItems(pages.filtered(page -> true));
        search.textProperty()
                .addListener((field, old, words) -> contents.setItems(pages.filtered(
                        page -> page.text().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)))));
        contents.setAccessibleText("Pages of the manual");
        contents.setPlaceholder(Widgets.emptyState(Feather.SEARCH, "No page says that."));
        contents.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ManualPage page, boolean empty) {
                super.updateItem(page, empty);
                setText(page == null ? null : page.title());
                setPrefWidth(0);
            }
        });
        contents.getSelectionModel().selectedItemProperty().addListener((selection, old, page) -> {
            if (page != null) {
                reader.setContent(MarkdownView.render(page.text(), this::turnTo));
                reader.setVvalue(0);
            }
        });
        VBox.setVgrow(contents, Priority.ALWAYS);
        setLeft(Widgets.styled(new VBox(8, search, contents), "manual-contents"));
        setCenter(reader);
        tasks.call("Could not open the manual", ManualPage::all, all -> {
            pages.setAll(all);
            turnTo(ManualPage.FIRST);
        });
    }

    private void turnTo(String file) {
        search.clear();
        pages.stream()
                .filter(page -> page.file().equals(file))
                .findFirst()
                .ifPresent(contents.getSelectionModel()::select);
    }
}
