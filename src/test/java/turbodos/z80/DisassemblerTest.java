package turbodos.z80;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.z80.asm.Assembler;

class DisassemblerTest {
    private static final int AT = 0x4000;

    private static byte[] memoryWith(String hex) {
        byte[] memory = new byte[Z80.MEMORY_SIZE];
        byte[] code = HexFormat.of().parseHex(hex);
        System.arraycopy(code, 0, memory, AT, code.length);
        return memory;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "CB", "ED", "DD", "FD", "DDCB05", "FDCB80"})
    void everyOpcodeAssemblesBackToItsBytes(String prefix) {
        for (String operands : List.of("7F12", "80FE")) {
            for (int op = 0; op < 256; op++) {
                byte[] memory = memoryWith(prefix + "%02X".formatted(op) + operands + "00");
                Disassembler.Instruction instruction = Disassembler.disassemble(memory, AT);
                assertThat(Assembler.assemble(" ORG 4000H\n " + instruction.text())
                                .code())
                        .as(instruction.text())
                        .isNotEmpty()
                        .isEqualTo(Arrays.copyOfRange(memory, AT, AT + instruction.length()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3EFF|LD A,0FFH|2",
                "DD36FE07|LD (IX-02H),07H|4",
                "18FE|JR START|2",
                "CD0500|CALL BDOS|3",
                "FDCB01C0|SET 0,(IY+01H),B|4",
                "ED4C|DB 0EDH,4CH ; NEG|2",
                "DD00|DB 0DDH|1",
                "DD6601|LD H,(IX+01H)|3",
                "DD65|LD IXH,IXL|2"
            })
    void readsAsPeopleWriteIt(String hex, String text, int length) {
        assertThat(Disassembler.disassemble(memoryWith(hex), AT, Map.of(AT, "START", 5, "BDOS")))
                .isEqualTo(new Disassembler.Instruction(text, length));
    }

    @Test
    void wrapsAtTheTopOfMemory() {
        byte[] memory = new byte[Z80.MEMORY_SIZE];
        memory[0xFFFF] = (byte) 0xC3;
        memory[1] = 0x12;
        assertThat(Disassembler.disassemble(memory, 0xFFFF).text()).isEqualTo("JP 1200H");
    }
}
