package turbodos.ui.debugger;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Register;

/** The words at the top of the stack, by name where they have one. */
final class StackList extends ListView<String> {
    private static final int DEPTH = 16;

    StackList() {
        getStyleClass().add("dense");
        setAccessibleText("The stack");
        setFixedCellSize(16);
        setPlaceholder(new Label("The stack appears here when the program is stopped."));
    }

    void show(DebugSnapshot snapshot) {
        List<String> lines = IntStream.range(0, snapshot.state() == DebugSnapshot.State.STOPPED ? DEPTH : 0)
                .mapToObj(depth -> line(snapshot, (snapshot.register(Register.SP) + 2 * depth) & 0xFFFF))
                .toList();
        if (!lines.equals(getItems())) {
            getItems().setAll(lines);
        }
    }

    private static String line(DebugSnapshot snapshot, int address) {
        String word = "%04X".formatted(snapshot.word(address));
        String name = snapshot.symbols().describe(snapshot.word(address));
        return "%04X  %s  %s".formatted(address, word, name.equals(word) ? "" : name);
    }
}
