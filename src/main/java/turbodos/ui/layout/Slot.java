package turbodos.ui.layout;

import org.kordamp.ikonli.feather.Feather;

/**
 * A pane's place in the window.
 *
 * @param id its name in the settings, and the id of its frame
 * @param lower whether it stands in the lower row
 * @param share its width at first, against the shares of the others in its row
 * @param keys the key that shows it and gives it the keyboard
 */
public record Slot(
        String id, String title, Feather icon, boolean lower, double share, boolean shownAtFirst, String keys) {}
