package turbodos.z80.asm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    private static Assembly assemble(String source) {
        return Assembler.assemble(source.replace('|', '\n'));
    }

    private static String hex(Assembly assembly) {
        assertThat(assembly.errors()).isEmpty();
        return HexFormat.of().withUpperCase().formatHex(assembly.code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "start: jp start! C30001",
                "start jr Start! 18FE",
                "ex af,af' ; it's fine! 08",
                "db ';',',',''''! 3B2C27",
                "ld a,(1+2)*3|ld a,(1+2)! 3E093A0300",
                "ld (ix-1+3),-1! DD3602FF",
                "sub a,b|add c|cp a! 9081BF",
                "dw x|x equ y+1|y equ z*2|z equ 3! 0700",
                "ds n,1|n equ 2! 0101",
                "dw -1+2,-6/2,2*-3,'AB'! 0100FDFFFAFF4241",
                "one: nop|.x: jr .x|two: jr .x|.x: dw one.x! 0018FE18000101",
                "p: jp p|jp p,p! C30001F20001",
                "dc 'AB'! 41C2",
                ".phase 8000h|x: jp x|.dephase|dw $! C300800301",
                "nop|end|rubbish rubbish! 00",
                "if 0|if x|db 1|else|db 2|endif|else|db 3|endif! 03",
                "x = 1|ifdef x|db 1|endif|ifndef y|db 2|endif|y = 1! 0102",
                "m macro s,t|db s,'&t t'|x&t: dw x&t|endm|m <1,2>,q! 01027120740501",
                "irpc n,12|db n*2|endm! 0204",
                "m macro n|if n=0|exitm|endif|db n|m n-1|endm|m 3|db 9! 03020109",
                "m macro x|ifb <x>|db 0|else|db x|endif|endm|m|m 5! 0005",
                "macro m,n|rept n|local x|x: djnz x|endm|endm|m 2! 10FE10FE",
                "in f,(c)|out (c),0|rl (iy),a! ED70ED71FDCB0017"
            })
    void assembles(String source, String bytes) {
        assertThat(hex(assemble(source))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "nop|ld a,x! 2! X is not defined",
                "x: nop|x: nop! 2! already defined",
                "ld a,256! 1! does not fit",
                "jr $+130! 1! use JP",
                "ld (ix+128),a! 1! outside -128",
                "ld b,(5)! 1! no instruction LD b,(5)",
                "bit 8,a! 1! 0 to 7",
                "nop| mov a,b! 2! MOV is not",
                "mov a,b! 1! MOV is not",
                "db 'abc! 1! closing quote",
                "db 1/0! 1! by zero",
                "dw 70000! 1! over 65535",
                "db 0FF! 1! Bad number",
                "if 1|nop! 1! no ENDIF",
                "endif! 1! no IF",
                "m macro|nop! 1! no ENDM",
                "include gone.inc! 1! GONE.INC was not found",
                "m macro|m|m|endm|m! 5! nested over",
                "m macro x|m x+x|endm|m 1! 4! grows",
                "org 0ffffh|dw 1! 2! past address",
                "hl: nop! 1! reserved",
                "m macro|ld a,y|endm|nop|m! 5! (in macro M)",
                "assert 1=2! 1! Not true",
                "error 'stop'! 1! stop",
                "ifndef y|ifdef q|endif|endif|x equ x+1! 5! X is not defined",
                "if x=100h|nop|endif|x:! 4! never settles"
            })
    void namesTheLineAndTheCause(String source, int line, String cause) {
        Assembly assembly = assemble(source);
        assertThat(assembly.errors()).hasSize(1);
        assertThat(assembly.errors().get(0).line()).isEqualTo(line);
        assertThat(assembly.errors().get(0).message()).contains(cause);
        assertThat(assembly.code()).isEmpty();
    }

    @Test
    void oneRunReportsEveryErrorWithItsFile() {
        Assembly assembly = Assembler.assemble(
                "A.Z80",
                " ld q,1\n include b.inc\n dw x,y".getBytes(UTF_8),
                name -> Optional.of("\n push a".getBytes(UTF_8)));
        assertThat(assembly.errors())
                .extracting(error -> error.file() + error.line())
                .containsExactly("A.Z801", "B.INC2", "A.Z803", "A.Z803");
    }

    @Test
    void endlessSourcesEnd() {
        byte[] self = " include self\n include self".getBytes(UTF_8);
        assertThat(Assembler.assemble("SELF", self, name -> Optional.of(self))
                        .errors()
                        .get(0)
                        .message())
                .contains("nested over");
        assertThat(assemble("rept 65535|rept 65535|rept 65535|endm|endm|endm")
                        .errors()
                        .get(0)
                        .message())
                .contains("too long");
        assertThat(assemble("db " + "(".repeat(50_000)).errors().get(0).message())
                .contains("too deeply");
    }

    @Test
    void anyTextGivesCodeOrErrors() {
        List<String> words = List.of(
                "ld", "a", "(", ")", "ix", "+", ",", "'", "\"", "\\", "x", ":", "macro", "endm", "if", "else", "rept",
                "irp", "irpc", "local", "&", "<", ">", "$", "%", "#", "0", "1", "db", "ds", "equ", "bit", ".", "\n",
                "\n", "\n", " ", " ", " ", "\u00e9");
        Random random = new Random(2);
        for (int round = 0; round < 3000; round++) {
            String source = random.ints(14, 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(round % 2 == 0 ? " " : ""));
            Assembly assembly = Assembler.assemble(source);
            assertThat(assembly.errors().isEmpty() || assembly.code().length == 0)
                    .as(source)
                    .isTrue();
        }
    }

    @Test
    void readsSourceAsEditorsSaveIt() {
        for (byte[] file : List.of(
                "\uFEFF nop\r\n ret".getBytes(UTF_16LE),
                "\f nop\r ret\r\u001Ajunk".getBytes(UTF_8),
                " no\u00F0\r\u008A ret".getBytes(ISO_8859_1))) {
            assertThat(hex(Assembler.assemble("A", file, Includes.NONE))).isEqualTo("00C9");
        }
    }

    @Test
    void incbinCopiesBytes() {
        assertThat(hex(Assembler.assemble(
                        "A", " incbin 'x.bin'".getBytes(UTF_8), name -> Optional.of(new byte[] {0x1A, 0}))))
                .isEqualTo("1A00");
    }

    @Test
    void listsAddressesBytesAndErrors() {
        assertThat(assemble("five equ 5|go: db 'Hello'|; note| ld a,x").listing())
                .isEqualTo("""
                    1 0005              five equ 5
                    2 0100 48 65 6C 6C  go: db 'Hello'
                      0104 6F
                    3                   ; note
                    4 0105 3E 00         ld a,x
                ***** SOURCE line 4: X is not defined
                """);
    }

    @Test
    void symbolsSurviveTheirFile() {
        Map<String, Integer> symbols =
                assemble("face equ 0beefh|go: nop|.on: nop").symbols();
        assertThat(SymbolFile.format(symbols)).isEqualTo("BEEF FACE\n0100 GO\n0101 GO.ON\n");
        assertThat(SymbolFile.parse(SymbolFile.format(symbols))).isEqualTo(symbols);
        assertThat(SymbolFile.parse("0005 BDOS\t0100 START\r\n")).containsOnlyKeys("BDOS", "START");
    }
}
