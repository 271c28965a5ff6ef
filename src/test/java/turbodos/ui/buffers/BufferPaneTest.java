package turbodos.ui.buffers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.BufferControl;
import turbodos.ui.WindowRig;

class BufferPaneTest extends WindowRig {
    private BufferControl buffers() {
        return workstation.buffers();
    }

    @Test
    void countAndSizeChangeTheMachineAndFollowIt() {
        Spinner<Integer> count = named("Number of buffers");
        ComboBox<Integer> size = named("Size of a buffer, in bytes");
        await(() -> count.getValue() == 16);
        interact(() -> count.getValueFactory().setValue(5));
        await(() -> buffers().snapshot().count() == 5);
        interact(() -> size.setValue(2048));
        await(() -> buffers().snapshot().size() == 2048);
        enter("BUFFERS N9 S1024");
        await(() -> count.getValue() == 9 && size.getValue() == 1024);
        interact(() -> count.getValueFactory().setValue(200));
        await(() -> count.getValue() == 9
                && workbench.notices().history().toString().contains("room for 52"));
        interact(() -> {
            count.getEditor().setText("many");
            count.commitValue();
        });
        assertThat(buffers().snapshot().count()).isEqualTo(9);
    }

    @Test
    void steppingShowsALoadAndThenDirtyBytes() {
        pressButton("Pause");
        start("COPY READ.ME COPY.TXT");
        ListView<BufferSnapshot.Event> events = named("Buffer events, newest first");
        awaitWords(Narrator.HOLDING);
        step();
        await(() -> events.getItems().get(0).kind() == BufferSnapshot.Kind.LOAD
                && events.getItems().get(0).owner().equals("0:COPY.COM"));
        awaitWords("Loaded past the buffers");
        while (buffers().snapshot().inUse().stream().noneMatch(buffer -> buffer.dirty() && !buffer.directory())) {
            step();
        }
        BufferSnapshot held = buffers().snapshot();
        TableView<BufferTable.Line> table = named("Buffers, most recently used first");
        List<BufferSnapshot.Held> recentFirst = new ArrayList<>(held.inUse());
        Collections.reverse(recentFirst);
        await(() -> table.getItems().stream()
                .map(BufferTable.Line::held)
                .filter(Objects::nonNull)
                .toList()
                .equals(recentFirst));
        assertThat(table.getItems()).hasSize(held.count());
        BufferSnapshot.Held data = recentFirst.stream()
                .filter(buffer -> buffer.dirty() && !buffer.directory())
                .findFirst()
                .orElseThrow();
        interact(() -> table.getSelectionModel().select(recentFirst.indexOf(data)));
        pressButton("Bytes");
        awaitWords("128 unwritten");
        DiskBlocks blocks = DiskBlocks.of(workstation.drives(), 0).orElseThrow();
        assertThat(blocks.describe(blocks.blockOf(data))).endsWith(BufferWords.owner(data.owner()));
        pressButton("Disk");
        awaitWords(blocks.summary());
        pressButton("Pause");
        awaitPrompt();
        assertThat(screen()).contains("COPY.TXT");
    }

    @Test
    void hidingThePaneLetsTheMachineRunOn() {
        pressButton("Pause");
        start("DIR");
        await(buffers()::holding);
        menu("View", "Buffer inspector");
        awaitScreen("OSMASTER");
        assertThat(buffers().paused()).isFalse();
    }

    @Test
    void theMemoryMapCoversAllMemoryAndMovesWithTheBuffers() {
        pressButton("Memory");
        ListView<MemoryMap.Stretch> map = named("The master's memory, from the top down");
        enter("BUFFERS N30");
        await(() -> map.getItems().stream()
                        .filter(stretch -> stretch.purpose().equals("Buffer"))
                        .mapToInt(MemoryMap.Stretch::segments)
                        .sum()
                == 30);
        List<MemoryMap.Stretch> stretches = fx(() -> List.copyOf(map.getItems()));
        assertThat(stretches.stream().mapToInt(MemoryMap.Stretch::length).sum()).isEqualTo(0x10000);
        assertThat(stretches).contains(new MemoryMap.Stretch(0x100, buffers().topOfTpa() - 0x100, "TPA", 1));
    }

    private void step() {
        await(buffers()::holding);
        BufferSnapshot.Totals before = buffers().totals();
        pressButton("Step one disk access");
        await(() -> !buffers().totals().equals(before) && buffers().holding());
    }
}
