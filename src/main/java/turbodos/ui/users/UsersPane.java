package turbodos.ui.users;

import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.Processor;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** A line for each slave. */
public final class UsersPane extends BorderPane {
    private static final int POLL_MILLIS = 300;
    private final TableView<Processor.Status> table = new TableView<>();

    public UsersPane(Workbench workbench) {
        table.setId("users");
        table.setAccessibleText("Who is logged on");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(
                Widgets.emptyState(Feather.USERS, "No slave is running. Terminals > Add terminal starts one."));
        column("Slave", 50, status -> status.slave() == 0 ? "master" : String.valueOf(status.slave()));
        column("Where", 110, Processor.Status::place);
        column("User", 130, UsersPane::who);
        column("At", 50, status -> status.user() + "" + (char) ('A' + status.drive()));
        column("Running", 100, status -> status.program().isEmpty() ? "the prompt" : status.program());
        column("Holds", 200, status -> String.join("\n", status.holding()));
        column("Waits for", 170, Processor.Status::waitingFor);
        setCenter(table);
        workbench.frames().watch(this, POLL_MILLIS, workbench.workstation()::users, table.getItems()::setAll);
    }

    private static String who(Processor.Status status) {
        if (!status.loggedOn()) {
            return "logged off";
        }
        return (status.id().isEmpty() ? "user " + status.user() : status.id())
                + (status.privileged() ? ", privileged" : "");
    }

    private void column(String title, double width, Function<Processor.Status, String> text) {
        TableColumn<Processor.Status, String> column = new TableColumn<>(title.toUpperCase(Locale.ROOT));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        table.getColumns().add(column);
    }
}
