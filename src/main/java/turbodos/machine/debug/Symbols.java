package turbodos.machine.debug;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import turbodos.kernel.Processor;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileReference;
import turbodos.machine.FileDesk;
import turbodos.media.cpm.FileId;
import turbodos.text.TextFile;
import turbodos.z80.Disassembler;
import turbodos.z80.asm.SymbolFile;

/** A program's names for its addresses. */
public final class Symbols {
    public static final Symbols NONE = new Symbols(Map.of());
    private static final int START = 0x100;
    private static final int FARTHEST = 0x400;
    private static final Pattern ADDRESS = Pattern.compile("([\\w.?@$]+)(?:\\s*([+-])\\s*(\\p{XDigit}{1,4})H?)?");
    private static final Pattern NUMBER = Pattern.compile("0*(\\p{XDigit}{1,4})H?");
    private final Map<String, Integer> values = new HashMap<>();
    private final NavigableMap<Integer, String> names = new TreeMap<>();

    Symbols(Map<String, Integer> symbols) {
        symbols.forEach((name, value) -> {
            String upper = name.toUpperCase(Locale.ROOT);
            if (wellFormed(upper)) {
                values.put(upper, value);
                names.merge(value, upper, (first, other) -> first.contains(".") ? other : first);
            }
        });
    }

    /** Reads the .SYM file that goes with a slave's program: from the drive that was named, or else its own and then any. */
    static Symbols find(FileDesk files, Processor.Status slave) {
        FileReference program = FileReference.parse(slave.program()).orElse(null);
        if (program == null) {
            return NONE;
        }
        int user = program.user() < 0 ? slave.user() : program.user();
        int[] drives = program.drive() >= 0
                ? new int[] {program.drive()}
                : IntStream.concat(IntStream.of(slave.drive()), IntStream.range(0, DiskCalls.DRIVES))
                        .distinct()
                        .toArray();
        FileId code = new FileId(user, program.orType("COM").name());
        for (int drive : drives) {
            if (holds(files, drive, code)) {
                return read(files, drive, new FileId(user, program.name().withType("SYM")));
            }
        }
        return NONE;
    }

    private static boolean holds(FileDesk files, int drive, FileId file) {
        try {
            return files.glance(drive).stream().anyMatch(found -> found.id().equals(file));
        } catch (IOException empty) {
            return false;
        }
    }

    private static Symbols read(FileDesk files, int drive, FileId file) {
        try {
            return new Symbols(SymbolFile.parse(TextFile.text(files.read(drive, file))));
        } catch (IOException absent) {
            return NONE;
        }
    }

    /** Whether text has the form of an address: hex or a name, with or without a hex offset. */
    static boolean wellFormed(String text) {
        Matcher parts = ADDRESS.matcher(text);
        return parts.matches()
                && (!Character.isDigit(text.charAt(0))
                        || NUMBER.matcher(parts.group(1)).matches());
    }

    /** The value of {@code 1A0}, {@code LOOP} or {@code LOOP+3}. A name wins over hex digits that spell it. */
    public OptionalInt resolve(String text) {
        Matcher parts = ADDRESS.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        Matcher number = NUMBER.matcher(parts.group(1));
        Integer named = values.get(parts.group(1));
        if (named == null && !number.matches()) {
            return OptionalInt.empty();
        }
        int offset = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2) + parts.group(3), 16);
        return OptionalInt.of(((named != null ? named : Integer.parseInt(number.group(1), 16)) + offset) & 0xFFFF);
    }

    /** An address as {@link #resolve} reads it: from the nearest label below, if there is one. */
    public String describe(int address) {
        Map.Entry<Integer, String> label = names.floorEntry(address);
        if (label == null || label.getKey() < START || address - label.getKey() > FARTHEST) {
            return "%04X".formatted(address);
        }
        return label.getValue() + (label.getKey() == address ? "" : "+%X".formatted(address - label.getKey()));
    }

    /** The label at an address, or nothing. Values below 0100H are mostly constants. */
    String label(int address) {
        return address < START ? "" : names.getOrDefault(address, "");
    }

    /** A small number gets a name only where it is surely an address, or CR would stand for every 13. */
    Disassembler.Instruction disassemble(byte[] memory, int address) {
        Disassembler.Instruction named = Disassembler.disassemble(memory, address, names);
        boolean load = named.text().startsWith("LD ") && !named.text().contains("(");
        int end = address + named.length();
        int operand = (memory[(end - 1) & 0xFFFF] & 0xFF) << 8 | (memory[(end - 2) & 0xFFFF] & 0xFF);
        boolean pageZero = operand == 0x5C || operand == 0x6C || operand == 0x80;
        return load && operand < START && !pageZero ? Disassembler.disassemble(memory, address) : named;
    }
}
