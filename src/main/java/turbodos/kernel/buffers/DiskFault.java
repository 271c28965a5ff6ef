package turbodos.kernel.buffers;

/** A transfer that failed. The kernel turns it into the retry, ignore and abort dialogue. */
public final class DiskFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What failed. The code is what function 109's routine gets in B. */
    public enum Kind {
        READ("Read", 0),
        WRITE("Write", 1),
        NOT_READY("Not Ready", 2);

        private final String title;
        private final int code;

        Kind(String title, int code) {
            this.title = title;
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    private final Kind kind;
    private final int drive;
    private final int track;
    private final int sector;
    private final String reason;

    /** A fault on a drive that counts from 0. The reason is a sentence with a remedy, or empty. */
    public DiskFault(Kind kind, int drive, int track, int sector, String reason) {
        super(kind.title + " Error, Drive " + (char) ('A' + drive)
                + (kind == Kind.NOT_READY ? "" : ", Track " + track + ", Sector " + sector));
        this.kind = kind;
        this.drive = drive;
        this.track = track;
        this.sector = sector;
        this.reason = reason;
    }

    public static DiskFault notReady(int drive, String reason) {
        return new DiskFault(Kind.NOT_READY, drive, 0, 0, reason);
    }

    public Kind kind() {
        return kind;
    }

    public int drive() {
        return drive;
    }

    public int track() {
        return track;
    }

    public int sector() {
        return sector;
    }

    public String reason() {
        return reason;
    }
}
