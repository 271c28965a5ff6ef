package turbodos.ui.drivebay;

import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import turbodos.kernel.print.PrintService;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileInfo;
import turbodos.ui.common.Widgets;
import turbodos.ui.editor.Launching;

/** All that can be done with some files, as a menu. */
record FileMenu(Bay bay, FileActions actions, HostCopies copies) {
    List<MenuItem> items(int drive, int user, List<FileInfo> files) {
        boolean one = files.size() == 1;
        boolean any = !files.isEmpty();
        Menu queues = new Menu("Print on queue");
        for (int queue = 0; queue < PrintService.PRINTERS; queue++) {
            int number = queue;
            queues.getItems()
                    .add(Widgets.item(String.valueOf((char) ('A' + queue)), () -> actions.print(drive, files, number)));
        }
        Menu attributes = new Menu("Attributes");
        for (Attribute attribute : Attribute.values()) {
            CheckMenuItem item = new CheckMenuItem(FileActions.title(attribute));
            item.setSelected(any && files.stream().allMatch(file -> file.is(attribute)));
            item.setOnAction(event -> actions.setAttribute(drive, files, attribute, item.isSelected()));
            attributes.getItems().add(item);
        }
        return List.of(
                when(
                        one && Launching.runs(files.get(0).name()),
                        Bay.keyed(
                                "Run",
                                KeyCode.R,
                                () -> actions.run(drive, files.get(0).id()))),
                when(
                        one,
                        Bay.keyed(
                                "View or edit",
                                KeyCode.V,
                                () -> actions.view(drive, files.get(0).id()))),
                when(any, Bay.keyed("Print", KeyCode.P, () -> actions.print(drive, files, 0))),
                when(any, queues),
                new SeparatorMenuItem(),
                when(one, Bay.keyed("Rename…", KeyCode.M, () -> actions.rename(drive, files.get(0)))),
                when(any, Bay.keyed("Delete…", KeyCode.DELETE, () -> actions.delete(drive, files))),
                when(any, attributes),
                new SeparatorMenuItem(),
                when(
                        any,
                        bay.driveMenu(
                                "Copy to",
                                other -> other.number() != drive && !other.empty(),
                                to -> copies.across(drive, files, to))),
                when(
                        any,
                        Bay.keyed(
                                "Save on the host…",
                                KeyCode.S,
                                () -> bay.dialogs.openFolder(
                                        "Where the files go", folder -> copies.out(drive, files, folder)))),
                Bay.keyed(
                        "Add host files…",
                        KeyCode.I,
                        () -> bay.dialogs.openFiles("Files to copy in", paths -> copies.in(drive, user, paths))),
                Bay.keyed("New text file…", KeyCode.N, () -> actions.create(drive, user)));
    }

    private static MenuItem when(boolean possible, MenuItem item) {
        item.setDisable(item.isDisable() || !possible);
        return item;
    }
}
