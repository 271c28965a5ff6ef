package turbodos.kernel.system;

/** The symbols that a PAR file can patch, each with its room in bytes and its default. */
public enum Parameter {
    ATNCHR(1, "attention character", "\u0013"),
    CLPCHR(1, "command separator", "\\"),
    EOPCHR(1, "end-of-print character; 0 for none", "\0"),
    AUTUSR(1, "user at start, plus 80H for privilege; 0FFH starts logged off", "\u0080"),
    SRHDRV(1, "drive searched for commands: 1-16, 0FFH for the system drive, 0 for none", "\u00FF"),
    NMBUFS(1, "number of buffers", "\u0010"),
    BUFSIZ(1, "buffer size, as 128 << n", "\3"),
    PRTMOD(1, "print mode: 0 direct, 1 spooled, 2 console, 3 off", "\1"),
    QUEPTR(1, "printer or queue: 1-16, 0 for no queue", "\1"),
    SPLDRV(1, "spool drive: 0-15, 0FFH for the system drive", "\u00FF"),
    DSPPAT(16, "each printer's queue: 1-16, 0 for offline", "\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20"),
    LDCOLD(1, "autoload at cold start: 0 for no", "\u00FF"),
    LDWARM(1, "autoload at warm start: 0 for no", "\u00FF"),
    COLDFN(12, "cold-start file: drive byte and 11 characters", "\0COLDSTRTAUT"),
    WARMFN(12, "warm-start file: drive byte and 11 characters", "\0WARMSTRTAUT"),
    USRSOM(240, "sign-on message, ended by $", "$");

    private final int room;
    private final String meaning;
    private final String standard;

    Parameter(int room, String meaning, String standard) {
        this.room = room;
        this.meaning = meaning;
        this.standard = standard;
    }

    public int room() {
        return room;
    }

    public String meaning() {
        return meaning;
    }

    /** The default, a character a byte, filled out to the room with NULs. */
    String standard() {
        return standard + "\0".repeat(room - standard.length());
    }
}
