package turbodos.ui.buffers;

import java.util.Locale;
import turbodos.kernel.buffers.BufferSnapshot;

/** How the inspector names things. */
final class BufferWords {
    private BufferWords() {}

    static String drive(int number) {
        return (char) ('A' + number) + ":";
    }

    static String place(int drive, int track, int sector) {
        return drive(drive) + " track " + track + ", sector " + sector;
    }

    static String place(BufferSnapshot.Held buffer) {
        return place(buffer.drive(), buffer.track(), buffer.sector());
    }

    static String place(BufferSnapshot.Event event) {
        return place(event.drive(), event.track(), event.sector());
    }

    /** User 0 goes without saying. */
    static String owner(String owner) {
        return owner.startsWith("0:") ? owner.substring(2) : owner;
    }

    static String kind(BufferSnapshot.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
