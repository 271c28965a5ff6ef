package turbodos.z80.asm;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The symbols of one pass. A forward reference takes its value from the pass before. */
final class SymbolTable {
    private final Map<String, Integer> earlier;
    private final boolean lastPass;
    private final Map<String, Integer> values = new HashMap<>();
    private final Map<String, SourceLine> constants = new HashMap<>();
    private String scope = "";

    SymbolTable(Map<String, Integer> earlier, boolean lastPass) {
        this.earlier = earlier;
        this.lastPass = lastPass;
    }

    @Nullable
    Integer find(String name) {
        return values.getOrDefault(qualify(name), earlier.get(qualify(name)));
    }

    /** Whether a line above has defined the name. */
    boolean isDefined(String name) {
        return values.containsKey(qualify(name));
    }

    /** Defines a label, which starts a new scope for the names that begin with a dot. */
    void label(String name, int address, SourceLine line) {
        if (!name.startsWith(".") && !name.startsWith(Macro.LOCAL_PREFIX)) {
            scope = name;
        }
        constant(name, address, line);
    }

    void constant(String name, int value, SourceLine line) {
        if (isDefined(name) && !constants.containsKey(qualify(name))) {
            throw new SourceFault(name + " is a variable; change it with DEFL");
        }
        variable(name, value);
        constants.put(qualify(name), line);
        if (lastPass && !Objects.equals(earlier.get(qualify(name)), value)) {
            throw new SourceFault("The value of " + name + " never settles; it depends on itself");
        }
    }

    void variable(String name, int value) {
        if (!SourceText.isName(name)) {
            throw new SourceFault(name + " cannot be a name; start it with a letter");
        }
        if (InstructionEncoder.isRegister(name) || Expression.isOperator(name)) {
            throw new SourceFault(name + " is a reserved word; choose another name");
        }
        SourceLine first = constants.get(qualify(name));
        if (first != null) {
            throw new SourceFault(name + " is already defined, in " + first.file() + " line " + first.number());
        }
        values.put(qualify(name), value);
    }

    Map<String, Integer> values() {
        return Collections.unmodifiableMap(new TreeMap<>(values));
    }

    private String qualify(String name) {
        return name.startsWith(".") ? scope + name : name;
    }
}
