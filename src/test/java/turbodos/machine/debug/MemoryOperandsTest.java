package turbodos.machine.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import turbodos.z80.Disassembler;
import turbodos.z80.Z80;

class MemoryOperandsTest {
    private static final Map<String, Integer> PLACES = Map.of(
            "(BC)",
            0x1000,
            "(DE)",
            0x2000,
            "(HL)",
            0x3000,
            "(IX-10H)",
            0x3FF0,
            "(IY-10H)",
            0x4FF0,
            "(SP)",
            0x6000,
            "(76F0H)",
            0x76F0);

    @Test
    void everyOpcodeUsesWhatItsDisassemblyNames() {
        Z80 cpu = new Z80(new byte[Z80.MEMORY_SIZE]);
        cpu.setBc(0x1000);
        cpu.setDe(0x2000);
        cpu.setHl(0x3000);
        cpu.setIx(0x4000);
        cpu.setIy(0x5000);
        cpu.setSp(0x6000);
        for (String form :
                List.of("%02XF076", "CB%02X", "ED%02XF076", "DD%02XF076", "FD%02XF076", "DDCBF0%02X", "FDCBF0%02X")) {
            for (int opcode = 0; opcode < 256; opcode++) {
                byte[] code = Arrays.copyOf(HexFormat.of().parseHex(form.formatted(opcode)), 4);
                System.arraycopy(code, 0, cpu.memory(), 0, 4);
                Disassembler.Instruction instruction = Disassembler.disassemble(cpu.memory(), 0);
                String text = instruction.text();
                // A prefix that changes nothing is listed by itself.
                if (!text.startsWith("DB") || instruction.length() > 1) {
                    assertThat(Arrays.stream(MemoryOperands.of(cpu)).boxed().findFirst())
                            .as(text)
                            .isEqualTo(named(text));
                }
            }
        }
    }

    private static Optional<Integer> named(String text) {
        if (text.matches("(LD|CP|IN|OUT|OT)[ID]R?|RLD|RRD")) {
            return Optional.of(PLACES.get("(HL)"));
        }
        return PLACES.keySet().stream()
                .filter(place -> text.contains(place) && !text.startsWith("JP"))
                .map(PLACES::get)
                .findFirst();
    }
}
