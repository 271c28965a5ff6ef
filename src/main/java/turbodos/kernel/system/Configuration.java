package turbodos.kernel.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The modules and parameters of one generated system.
 *
 * @param patches the parameters that differ from their defaults, a character a byte
 */
public record Configuration(Set<SystemModule> modules, Map<Parameter, String> patches) {
    /** The most memory that the buffers may take from the master. */
    public static final int BUFFER_ROOM = 52 * 1024;

    public Configuration {
        modules = Set.copyOf(modules);
        patches = Map.copyOf(patches);
    }

    /** Every module, and no patch. */
    public static Configuration standard() {
        return new Configuration(EnumSet.allOf(SystemModule.class), Map.of());
    }

    public boolean has(SystemModule module) {
        return modules.contains(module);
    }

    /** All the bytes of a parameter, a character a byte. */
    public String text(Parameter parameter) {
        return patches.getOrDefault(parameter, parameter.standard());
    }

    public int value(Parameter parameter) {
        return text(parameter).charAt(0);
    }

    /** This configuration with bytes patched in. They must fit the parameter's room. */
    public Configuration patched(Parameter parameter, int offset, byte[] bytes) {
        if (offset < 0 || offset + bytes.length > parameter.room()) {
            throw new IllegalArgumentException(parameter + " has room for " + parameter.room() + " byte(s)");
        }
        Map<Parameter, String> all = new HashMap<>(patches);
        all.put(
                parameter,
                new StringBuilder(text(parameter))
                        .replace(offset, offset + bytes.length, new String(bytes, ISO_8859_1))
                        .toString());
        return new Configuration(modules, all);
    }

    /** Why such a system could not run; empty if it can. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!has(SystemModule.CMDINT) && !has(SystemModule.AUTLOD)) {
            problems.add("A system needs CMDINT or AUTLOD");
        }
        if (has(SystemModule.NETMGR) && !has(SystemModule.SLVMGR)) {
            problems.add("NETMGR needs SLVMGR");
        }
        for (Parameter parameter : Parameter.values()) {
            if (!inRange(parameter)) {
                problems.add(parameter + " is out of range (" + parameter.meaning() + ")");
            }
        }
        if (problems.isEmpty() && value(Parameter.NMBUFS) * (128 << value(Parameter.BUFSIZ)) > BUFFER_ROOM) {
            problems.add("NMBUFS buffers of BUFSIZ take more than " + BUFFER_ROOM / 1024 + "K");
        }
        return problems;
    }

    private boolean inRange(Parameter parameter) {
        int value = value(parameter);
        return switch (parameter) {
            case ATNCHR -> value < 0x80 && value != '\r';
            case CLPCHR -> value < 0x80 && value != ' ' && !Character.isLetterOrDigit(value);
            case AUTUSR -> value == 0xFF || (value & 0x7F) <= 30;
            case SRHDRV -> value == 0xFF || value <= 16;
            case SPLDRV -> value == 0xFF || value < 16;
            case NMBUFS -> value >= 2;
            case BUFSIZ -> value <= 7;
            case PRTMOD -> value <= 3;
            case QUEPTR, COLDFN, WARMFN -> value <= 16;
            case DSPPAT -> text(parameter).chars().allMatch(queue -> queue <= 16);
            case EOPCHR, LDCOLD, LDWARM, USRSOM -> true;
        };
    }
}
