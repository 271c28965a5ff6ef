package turbodos.z80.asm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The IFs that are open in one file or one expansion. */
final class Conditionals {
    static final Set<String> OPERATIONS = Set.of("IF", "IFDEF", "IFNDEF", "IFB", "IFNB", "ELSE", "ENDIF");

    private record Level(SourceLine line, boolean active, boolean elseActive, boolean inElse) {}

    private final Deque<Level> open = new ArrayDeque<>();

    /** Whether lines are being assembled rather than skipped. */
    boolean active() {
        return open.isEmpty() || open.element().active();
    }

    /** Follows one of {@link #OPERATIONS}. The condition is asked for only where it matters. */
    void follow(String operation, SourceLine line, BooleanSupplier condition) {
        if (operation.startsWith("IF")) {
            boolean outer = active();
            boolean holds = outer && condition.getAsBoolean();
            open.push(new Level(line, holds, outer && !holds, false));
            return;
        }
        if (open.isEmpty()) {
            throw new SourceFault(operation + " has no IF before it");
        }
        Level level = open.pop();
        if (operation.equals("ELSE")) {
            open.push(new Level(level.line(), level.elseActive(), false, true));
            if (level.inElse()) {
                throw new SourceFault("This IF already has an ELSE");
            }
        }
    }

    List<SourceLine> unclosed() {
        return open.stream().map(Level::line).toList();
    }
}
