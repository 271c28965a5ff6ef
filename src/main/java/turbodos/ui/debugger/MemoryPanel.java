package turbodos.ui.debugger;

import java.nio.ByteBuffer;
import java.util.BitSet;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.ui.common.HexView;

/** The slave's 64K, which hex digits change. Bytes that differ from the stop before are marked. */
final class MemoryPanel extends BorderPane {
    private final HexView hex = new HexView("Memory", "A program's memory appears here when it starts.", "changed");
    private @Nullable DebugSnapshot shown;
    private @Nullable DebugSnapshot lastStop;
    private @Nullable ByteBuffer earlier;

    MemoryPanel(DebugSession session) {
        hex.onEdit((address, value) -> session.send(debugger -> debugger.poke(address, value)));
        setCenter(hex);
        setBottom(new AddressBar(
                session,
                "Show the memory at",
                () -> shown,
                address -> {
                    hex.goTo(address);
                    hex.requestFocus();
                },
                "Type hex digits to change a byte"));
    }

    void show(DebugSnapshot snapshot) {
        boolean first = shown == null || shown.registers().isEmpty();
        shown = snapshot;
        BitSet changed = new BitSet();
        if (snapshot.state() == DebugSnapshot.State.NO_PROGRAM) {
            lastStop = null;
            earlier = null;
        } else if (snapshot.state() == DebugSnapshot.State.STOPPED) {
            if (lastStop != null && lastStop.stops() != snapshot.stops()) {
                earlier = lastStop.memory();
            }
            lastStop = snapshot;
            for (int at = 0; earlier != null && at < earlier.limit(); at++) {
                changed.set(at, earlier.get(at) != snapshot.memory().get(at));
            }
        }
        hex.show(snapshot.registers().isEmpty() ? new byte[0] : snapshot.bytes(), changed);
        if (first && !snapshot.registers().isEmpty()) {
            hex.goTo(0x100);
        }
    }
}
