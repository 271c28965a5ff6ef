package turbodos.ui.settings;

import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import turbodos.ui.common.SettingsSheet;
import turbodos.ui.common.Widgets;

/** The sheets of settings, a tab each. */
public final class SettingsPane extends TabPane {
    public SettingsPane() {
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setAccessibleText("Pages of the settings");
    }

    /** Adds a sheet above a sentence that explains it. */
    public SettingsPane page(String title, SettingsSheet sheet, String note) {
        Label words = Widgets.label(note, "muted", "settings-note");
        words.setWrapText(true);
        words.setMinHeight(USE_PREF_SIZE);
        getTabs().add(new Tab(title, new BorderPane(sheet, null, null, words, null)));
        return this;
    }
}
