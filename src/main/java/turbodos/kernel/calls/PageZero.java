package turbodos.kernel.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import turbodos.kernel.system.Resident;
import turbodos.media.cpm.FileName;

/** What a program finds below 0100H. */
final class PageZero {
    static final int JP = 0xC3;
    static final int IO_BYTE = 3;
    static final int USER_AND_DRIVE = 4;
    static final int TOP = 6;
    static final int TAIL = 0x80;

    private static final int SECOND_ENTRY = 0x50;
    private static final int FIRST_FCB = 0x5C;
    private static final int SECOND_FCB = 0x6C;
    private static final String DELIMITERS = " =.:;<>";

    private PageZero() {}

    static void build(Frame frame, int entry, int userAndDrive, String tail) {
        jump(frame, 0, Resident.BIOS + 3);
        frame.poke(USER_AND_DRIVE, userAndDrive);
        jump(frame, TOP - 1, entry);
        jump(frame, SECOND_ENTRY, Resident.CALL_50);
        frame.write(FIRST_FCB, new byte[0x100 - FIRST_FCB]);
        parse(frame, SECOND_FCB, tail, parse(frame, FIRST_FCB, tail, 0));
        frame.poke(TAIL, tail.length());
        frame.write(TAIL + 1, tail.getBytes(ISO_8859_1));
    }

    static void jump(Frame frame, int address, int target) {
        frame.poke(address, JP);
        frame.word(address + 1, target);
    }

    /** Reads one file reference as CP/M's command processor does; where it stopped. */
    private static int parse(Frame frame, int fcb, String tail, int from) {
        int at = from;
        while (at < tail.length() && tail.charAt(at) == ' ') {
            at++;
        }
        if (at + 1 < tail.length() && tail.charAt(at + 1) == ':' && tail.charAt(at) >= 'A' && tail.charAt(at) <= 'Z') {
            frame.poke(fcb, tail.charAt(at) - '@');
            at += 2;
        }
        int end = fieldEnd(tail, at);
        if (end < tail.length() && tail.charAt(end) == '.') {
            end = fieldEnd(tail, end + 1);
        }
        frame.write(fcb + 1, FileName.of(tail.substring(at, end)).padded().getBytes(ISO_8859_1));
        return end;
    }

    private static int fieldEnd(String tail, int from) {
        int at = from;
        while (at < tail.length() && DELIMITERS.indexOf(tail.charAt(at)) < 0) {
            at++;
        }
        return at;
    }
}
