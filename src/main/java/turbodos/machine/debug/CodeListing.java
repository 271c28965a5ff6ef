package turbodos.machine.debug;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import turbodos.z80.Disassembler;

/** Memory read as instructions. No instruction is allowed to hide a label or the one that runs next. */
public final class CodeListing {
    private static final int LOOK_BACK = 32;

    /** One instruction, with its label if it has one. */
    public record Line(int address, int length, String label, String bytes, String text) {
        public int next() {
            return (address + length) & 0xFFFF;
        }
    }

    private final byte[] memory;
    private final Symbols symbols;
    private final int current;

    CodeListing(byte[] memory, Symbols symbols, int current) {
        this.memory = memory;
        this.symbols = symbols;
        this.current = current;
    }

    public Line at(int address) {
        Disassembler.Instruction instruction = symbols.disassemble(memory, address);
        int length = 1;
        while (length < instruction.length() && (address == current || !starts((address + length) & 0xFFFF))) {
            length++;
        }
        List<String> bytes = IntStream.range(0, length)
                .mapToObj(i -> "%02X".formatted(memory[(address + i) & 0xFFFF]))
                .toList();
        String data = bytes.stream()
                .map(digits -> (digits.charAt(0) > '9' ? "0" : "") + digits + "H")
                .collect(Collectors.joining(",", "DB ", ""));
        return new Line(
                address,
                length,
                symbols.label(address),
                String.join("", bytes),
                length == instruction.length() ? instruction.text() : data);
    }

    /** The instruction before an address. Code falls into step with itself, so the longest run that lands there is believed. */
    public int before(int address) {
        for (int back = LOOK_BACK; back > 1; back--) {
            int left = back;
            int length = 0;
            while (left > 0) {
                length = at((address - left) & 0xFFFF).length();
                left -= length;
            }
            if (left == 0) {
                return (address - length) & 0xFFFF;
            }
        }
        return (address - 1) & 0xFFFF;
    }

    private boolean starts(int address) {
        return address == current || !symbols.label(address).isEmpty();
    }
}
