package turbodos.machine.debug;

import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.z80.Z80;

/** Puts a call's arguments and its result into words. */
final class CallText {
    static final String NOTHING_YET = "nothing yet";
    private static final int LONGEST = 100;

    private CallText() {}

    /** The arguments of a call that takes no FCB. */
    static String arguments(CallName name, Z80 cpu) {
        int de = cpu.de();
        int e = de & 0xFF;
        return switch (name.argument()) {
            case CHARACTER_E -> quoted(Character.toString(e));
            case CHARACTER_C -> quoted(Character.toString(cpu.bc() & 0xFF));
            case DIRECT -> e == 0xFF ? "input" : e == 0xFE ? "status" : quoted(Character.toString(e));
            case STRING -> quoted(until(cpu, de, '$'));
            case COUNTED -> de == 0 ? "cancel" : quoted(counted(cpu, de));
            case COMMAND -> visible(until(cpu, de + 1, '\0') + counted(cpu, 0x80));
            case DRIVE_E -> drive(e);
            case DRIVE_C -> drive(cpu.bc() & 0xFF);
            case USER -> e == 0xFF ? "" : "set to " + e;
            case HEX_DE -> hex(de);
            case HEX_BC -> hex(cpu.bc());
            case NUMBER_DE -> Integer.toString(de);
            case NUMBER_BC -> Integer.toString(cpu.bc());
            default -> "";
        };
    }

    static String arguments(CallName name, Fcb fcb, int defaultDrive) {
        String file = drive(fcb.drive(defaultDrive)) + visible(fcb.name().toString());
        return switch (name.argument()) {
            case NEXT_RECORD -> file + " record " + fcb.position();
            case RANDOM_RECORD -> file + " record " + fcb.randomRecord();
            case TWO_NAMES -> file + " to " + visible(fcb.newName().toString());
            case FILE -> file;
            default -> "";
        };
    }

    /** The result of a call that has returned; {@code de} is what it was given. */
    static String result(CallName name, Z80 cpu, int de) {
        int a = cpu.a();
        int e = de & 0xFF;
        String ready = a == 0 ? NOTHING_YET : "ready";
        String key = quoted(Character.toString(a));
        return switch (name.answer()) {
            case KEY -> key;
            case READY -> ready;
            case DIRECT -> e < 0xFE ? "" : e == 0xFE || a == 0 ? ready : key;
            case LINE -> quoted(counted(cpu, de + 1));
            case DRIVE -> drive(a);
            case USER -> e == 0xFF ? Integer.toString(a) : a == 0 ? "ok" : "refused";
            case HEX -> hex(cpu.hl());
            default -> result(name, a, FcbView.read(cpu.memory(), de));
        };
    }

    /** The results that a code and the FCB tell. */
    static String result(CallName name, int code, Fcb fcb) {
        boolean failed = code == FileCalls.FAILED;
        return switch (name.answer()) {
            case OK -> failed ? "failed" : "ok";
            case FOUND -> failed ? "not found" : "ok";
            case RECORD -> failed ? "not found" : Integer.toString(fcb.randomRecord());
            case LOAD -> failed ? "not found" : code == 1 ? "too big" : "ok";
            case ZERO -> code == 0 ? "ok" : "failed";
            case READ, WRITE -> transfer(name, code);
            default -> "";
        };
    }

    private static String transfer(CallName name, int code) {
        return switch (code) {
            case FileCalls.OK -> "ok";
            case FileCalls.END_OF_FILE ->
                name.answer() == CallName.Answer.WRITE
                        ? "directory full"
                        : name.argument() == CallName.Argument.NEXT_RECORD ? "end of file" : "unwritten record";
            case FileCalls.DISK_FULL -> "disk full";
            case FileCalls.NO_EXTENT -> "no such extent";
            case FileCalls.DIRECTORY_FULL -> "directory full";
            case FileCalls.OUT_OF_RANGE -> "out of range";
            case FileCalls.LOCKED -> "locked";
            default -> "failed (" + code + ")";
        };
    }

    static String drive(int number) {
        return number < DiskCalls.DRIVES ? (char) ('A' + number) + ":" : "drive " + number + ":";
    }

    /** Control characters as {@code ^M}, and without bit 7. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.chars()
                .map(c -> c & 0x7F)
                .forEach(c -> shown.append(c < ' ' || c == 0x7F ? "^" + (char) (c ^ 0x40) : Character.toString(c)));
        return shown.toString();
    }

    private static String quoted(String text) {
        return '"' + visible(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + '"';
    }

    private static String hex(int value) {
        return "%04XH".formatted(value);
    }

    private static String counted(Z80 cpu, int address) {
        return text(cpu, address + 1, cpu.memory()[address & 0xFFFF] & 0xFF);
    }

    private static String until(Z80 cpu, int address, char end) {
        String text = text(cpu, address, LONGEST + 1);
        return text.indexOf(end) < 0 ? text : text.substring(0, text.indexOf(end));
    }

    private static String text(Z80 cpu, int address, int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append((char) (cpu.memory()[(address + i) & 0xFFFF] & 0xFF));
        }
        return text.toString();
    }
}
