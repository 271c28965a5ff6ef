package turbodos.kernel.api;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/**
 * The .COM file of a command: a few Z80 bytes that hand function 64 a format version and a name.
 *
 * <pre>
 * LD DE,0109H / LD C,64 / CALL 5 / RST 0 / DB version / DB 'NAME',0
 * </pre>
 */
public final class CommandStub {
    public static final int VERSION = 1;
    public static final int FUNCTION = 64;

    private static final byte[] CODE = {0x11, 0x09, 0x01, 0x0E, FUNCTION, (byte) 0xCD, 0x05, 0x00, (byte) 0xC7};

    private CommandStub() {}

    public static byte[] of(String name) {
        byte[] stub = Arrays.copyOf(CODE, FileCalls.RECORD);
        stub[CODE.length] = VERSION;
        System.arraycopy(name.getBytes(US_ASCII), 0, stub, CODE.length + 1, name.length());
        return stub;
    }

    /** Whether the program at an offset is a stub. */
    public static boolean isAt(byte[] memory, int offset) {
        return Arrays.equals(CODE, 0, CODE.length, memory, offset, offset + CODE.length);
    }
}
