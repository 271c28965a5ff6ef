package turbodos.terminal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The makes of terminal that a console can be. */
public enum TerminalType {
    MIXED("Mixed (ANSI and ADM-3A)"),
    ADM3A("ADM-3A"),
    KAYPRO("Kaypro"),
    TVI925("TeleVideo 925 / Osborne"),
    VT52("VT52 / H19"),
    VT100("VT100");

    private final String title;

    TerminalType(String title) {
        this.title = title;
    }

    /** The name on the command line and in the settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Finds a type by its id, in either case; {@code osborne} and {@code h19} are understood too. */
    public static Optional<TerminalType> byId(String id) {
        String wanted = id.toLowerCase(Locale.ROOT);
        return switch (wanted) {
            case "osborne" -> Optional.of(TVI925);
            case "h19" -> Optional.of(VT52);
            default ->
                Arrays.stream(values()).filter(type -> type.id().equals(wanted)).findFirst();
        };
    }
}
