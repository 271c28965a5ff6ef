package turbodos.kernel.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import turbodos.kernel.api.CommandStub;
import turbodos.media.cpm.FileName;

/**
 * OSMASTER.SYS: load address and length, the resident code, then {@code TDSYS}, a version byte, a length word, the
 * configuration as lines of {@code MODULE} or {@code SYMBOL=hex}, and a CRC-32 of all that precedes it.
 */
public final class SystemFile {
    public static final int VERSION = 1;
    public static final FileName NAME = FileName.of("OSMASTER.SYS");
    public static final FileName LOADER = FileName.of("OSLOAD.COM");

    private static final String SIGNATURE = "TDSYS";

    private final byte[] resident;
    private final Configuration configuration;

    private SystemFile(byte[] resident, Configuration configuration) {
        this.resident = resident;
        this.configuration = configuration;
    }

    /** A file that will not boot; the message says why. */
    public static final class Unbootable extends Exception {
        private static final long serialVersionUID = 1L;

        Unbootable(String reason) {
            super(reason);
        }
    }

    public static SystemFile of(Configuration configuration) {
        return new SystemFile(Resident.code(), configuration);
    }

    /** The bytes of OSLOAD.COM. */
    public static byte[] loader() {
        return CommandStub.of(LOADER.stem());
    }

    public static SystemFile read(byte[] file) throws Unbootable {
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        try {
            int address = in.getShort() & 0xFFFF;
            byte[] resident = take(in, in.getShort() & 0xFFFF);
            if (!new String(take(in, SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE)) {
                throw new Unbootable("it was not made by this system's GEN");
            }
            int version = in.get() & 0xFF;
            if (version > VERSION) {
                throw new Unbootable("it comes from a newer release (format " + version + ")");
            }
            String text = new String(take(in, in.getShort() & 0xFFFF), ISO_8859_1);
            if (checksum(file, in.position()) != in.getInt()
                    || address != Resident.BASE
                    || resident.length != Resident.LENGTH) {
                throw new Unbootable("it is damaged (its checksum or load address is wrong)");
            }
            Configuration configuration = parse(text);
            if (!configuration.problems().isEmpty()) {
                throw new Unbootable(configuration.problems().get(0));
            }
            return new SystemFile(resident, configuration);
        } catch (BufferUnderflowException cut) {
            throw new Unbootable("it is cut short, or was not made by this system's GEN");
        }
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Puts the resident part at the top of a processor's memory. */
    public void load(byte[] memory) {
        System.arraycopy(resident, 0, memory, Resident.BASE, resident.length);
    }

    /** Whether memory still holds the resident code from one address up to another. */
    public boolean intact(byte[] memory, int from, int to) {
        return Arrays.equals(memory, from, to, resident, from - Resident.BASE, to - Resident.BASE);
    }

    /** The file, in whole records. */
    public byte[] bytes() {
        StringBuilder text = new StringBuilder();
        new TreeSet<>(configuration.modules())
                .forEach(module -> text.append(module).append('\n'));
        new TreeMap<>(configuration.patches())
                .forEach((symbol, value) -> text.append(symbol)
                        .append('=')
                        .append(HexFormat.of().formatHex(value.getBytes(ISO_8859_1)))
                        .append('\n'));
        int length = 4 + resident.length + SIGNATURE.length() + 3 + text.length() + 4;
        ByteBuffer out = ByteBuffer.allocate((length + 127) / 128 * 128).order(ByteOrder.LITTLE_ENDIAN);
        out.putShort((short) Resident.BASE).putShort((short) resident.length).put(resident);
        out.put(SIGNATURE.getBytes(ISO_8859_1))
                .put((byte) VERSION)
                .putShort((short) text.length())
                .put(text.toString().getBytes(ISO_8859_1));
        return out.putInt(checksum(out.array(), out.position())).array();
    }

    private static Configuration parse(String text) throws Unbootable {
        Set<SystemModule> modules = EnumSet.noneOf(SystemModule.class);
        Configuration patched = new Configuration(modules, Map.of());
        for (String line : text.lines().toList()) {
            int equals = line.indexOf('=');
            try {
                if (equals < 0) {
                    modules.add(SystemModule.valueOf(line));
                } else {
                    patched = patched.patched(
                            Parameter.valueOf(line.substring(0, equals)),
                            0,
                            HexFormat.of().parseHex(line.substring(equals + 1)));
                }
            } catch (IllegalArgumentException unknown) {
                throw new Unbootable("this release does not know its " + line);
            }
        }
        return new Configuration(modules, patched.patches());
    }

    private static byte[] take(ByteBuffer in, int length) {
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
