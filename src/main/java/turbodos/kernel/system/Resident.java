package turbodos.kernel.system;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The resident part at the top of every processor's memory. An entry is a HALT, which the kernel knows by its
 * address, and a RET. These addresses belong to version 1 of the system file.
 */
public final class Resident {
    public static final int BASE = 0xF900;
    public static final int LENGTH = 0x10000 - BASE;

    /** Where call 5 leads, and so the top of a slave's TPA. */
    public static final int ENTRY = BASE + 6;

    public static final int CALL_5 = BASE + 0x10;
    public static final int CALL_50 = BASE + 0x12;

    /** Where Z80 code that the kernel called returns to. */
    public static final int RETURN = BASE + 0x14;

    public static final int BIOS_TRAPS = BASE + 0x16;
    public static final int BIOS_ENTRIES = 17;
    public static final int TRAPS_END = BIOS_TRAPS + 2 * BIOS_ENTRIES;

    /** The top of the stack that a program starts with. */
    public static final int STACK = BASE + 0x100;

    /** A disk parameter header and block for each drive, 32 bytes in all. */
    public static final int DRIVE_TABLES = STACK;

    public static final int ALLOCATION = DRIVE_TABLES + 16 * 32;
    public static final int BIOS = 0xFF00;
    public static final int ALLOCATION_LENGTH = BIOS - ALLOCATION;

    /** BIOS+33H to 3FH stay unused, because programs installed for the Kaypro write there. */
    public static final int SKEW_TABLE = BIOS + 0x40;

    public static final int DIRECTORY_BUFFER = BIOS + 0x80;

    private static final byte JP = (byte) 0xC3;

    private Resident() {}

    /** The bytes from {@link #BASE} to the top of memory. */
    static byte[] code() {
        ByteBuffer code = ByteBuffer.allocate(LENGTH).order(ByteOrder.LITTLE_ENDIAN);
        code.position(ENTRY - BASE).put(JP).putShort((short) CALL_5);
        code.position(CALL_5 - BASE);
        while (code.position() < TRAPS_END - BASE) {
            code.put((byte) 0x76).put((byte) 0xC9);
        }
        code.position(BIOS - BASE);
        for (int entry = 0; entry < BIOS_ENTRIES; entry++) {
            code.put(JP).putShort((short) (BIOS_TRAPS + 2 * entry));
        }
        return code.array();
    }
}
