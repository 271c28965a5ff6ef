package turbodos.ui.debugger;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import turbodos.kernel.Processor;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Debugger;
import turbodos.ui.common.Workbench;

/** Which slave is being debugged. Each keeps its stop points, but only the chosen one is attached, and only while the pane is open. */
final class DebugSession {
    private final Workbench workbench;
    private final Map<Processor, Debugger> debuggers = new HashMap<>();
    private final BooleanProperty stopAtStart;
    private volatile Debugger chosen;
    private boolean open;

    DebugSession(Workbench workbench) {
        this.workbench = workbench;
        stopAtStart = workbench.preferences().flag("debugger.stopAtStart", true);
        chosen = debuggerOf(workbench.seat().processor());
        stopAtStart.addListener(changed -> chosen.stopAtStart(stopAtStart.get()));
    }

    BooleanProperty stopAtStart() {
        return stopAtStart;
    }

    /** For any thread. */
    Debugger debugger() {
        return chosen;
    }

    void send(Consumer<Debugger> request) {
        Debugger debugger = chosen;
        workbench.tasks().run("The debugger failed", () -> request.accept(debugger));
    }

    void setOpen(boolean now) {
        if (open != now) {
            open = now;
            chosen.stopAtStart(stopAtStart.get());
            send(now ? Debugger::attach : Debugger::detach);
        }
    }

    void choose(Processor slave) {
        if (!slave.equals(chosen.slave())) {
            boolean was = open;
            setOpen(false);
            debuggers.keySet().removeIf(gone -> !gone.alive());
            chosen = debuggerOf(slave);
            setOpen(was);
        }
    }

    /** Tells the user what was wrong with what they typed. */
    void refuse(String sentence) {
        workbench.notices().problem("Debugger", sentence);
    }

    /** The value of what was typed for an address or a register, or a refusal. */
    OptionalInt resolve(DebugSnapshot snapshot, String text) {
        OptionalInt value = snapshot.resolve(text);
        if (value.isEmpty()) {
            refuse("\"" + text + "\" is not known here. Give hex digits, a register or one of the program's symbols.");
        }
        return value;
    }

    private Debugger debuggerOf(Processor slave) {
        return debuggers.computeIfAbsent(
                slave, key -> new Debugger(key, workbench.workstation().files()));
    }
}
