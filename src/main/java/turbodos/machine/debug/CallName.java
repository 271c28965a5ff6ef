package turbodos.machine.debug;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import turbodos.kernel.calls.Probe;

/**
 * What a call is named, and how its arguments and its result are read.
 *
 * @param key its number, or for the BIOS such as {@code BIOS 4}
 */
public record CallName(String key, String title, Group group, Argument argument, Answer answer) {
    /** The kinds of call that the trace tells apart. A poll is a question about input that found none. */
    public enum Group {
        FILES,
        CONSOLE,
        POLLS,
        OTHER
    }

    /** Where a call takes its arguments. */
    public enum Argument {
        NONE,
        FILE,
        NEXT_RECORD,
        RANDOM_RECORD,
        TWO_NAMES,
        CHARACTER_E,
        CHARACTER_C,
        DIRECT,
        STRING,
        COUNTED,
        COMMAND,
        DRIVE_E,
        DRIVE_C,
        USER,
        HEX_DE,
        HEX_BC,
        NUMBER_DE,
        NUMBER_BC
    }

    /** What a call returns. */
    public enum Answer {
        NONE,
        OK,
        FOUND,
        READ,
        WRITE,
        RECORD,
        LOAD,
        ZERO,
        KEY,
        DIRECT,
        READY,
        LINE,
        DRIVE,
        USER,
        HEX
    }

    private static final Map<String, CallName> ALL = load();

    /** Every call that has a name: the functions, and then the BIOS. */
    public static List<CallName> all() {
        return List.copyOf(ALL.values());
    }

    static CallName of(Probe.Entry entry, int number) {
        String key = entry == Probe.Entry.BIOS
                ? "BIOS " + number
                : Integer.toString(entry == Probe.Entry.CALL_50 ? Probe.functionOfT(number) : number);
        CallName known = ALL.get(key);
        return known != null
                ? known
                : new CallName(
                        (entry == Probe.Entry.CALL_50 ? "T" : "") + number,
                        "Unknown function",
                        Group.OTHER,
                        Argument.HEX_DE,
                        Answer.HEX);
    }

    /** Such as {@code 15 Open}. */
    public String words() {
        return key + " " + title;
    }

    boolean takesFcb() {
        return argument == Argument.FILE
                || argument == Argument.NEXT_RECORD
                || argument == Argument.RANDOM_RECORD
                || argument == Argument.TWO_NAMES;
    }

    private static Map<String, CallName> load() {
        Map<String, CallName> all = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(CallName.class.getResourceAsStream("calls.txt"))) {
            new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\\|", -1))
                    .forEach(part -> all.put(
                            part[0],
                            new CallName(
                                    part[0],
                                    part[1],
                                    Group.valueOf(part[2]),
                                    Argument.valueOf(part[3]),
                                    Answer.valueOf(part[4]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }
}
