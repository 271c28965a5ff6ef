package turbodos.z80.asm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.z80.InstructionForm;

/** Compares our bytes with those of an independent assembler. */
class PasmoTest {
    @TempDir
    Path folder;

    @Test
    void everyInstructionForm() throws Exception {
        StringBuilder source = new StringBuilder(" ORG 100H\n");
        // Pasmo lacks these undocumented forms.
        List<String> patterns = InstructionForm.patterns().stream()
                .filter(p -> !p.matches("IN F.*|OUT \\(C\\),0|(?!LD).*\\+d\\),."))
                .sorted()
                .toList();
        for (String pattern : patterns) {
            source.append(' ')
                    .append(pattern.replace("nn", "1234H")
                            .replace("n", "56H")
                            .replace("+d", "+127")
                            .replace("e", "$+129"))
                    .append('\n');
            source.append(' ')
                    .append(pattern.replace("nn", "0FFFEH")
                            .replace("n", "200")
                            .replace("+d", "-128")
                            .replace("e", "$-126")
                            .toLowerCase(Locale.ROOT))
                    .append('\n');
        }
        assertThat(patterns).hasSizeGreaterThan(790);
        compare(source.toString());
    }

    @Test
    void directivesExpressionsAndMacros() throws Exception {
        compare("""
                    org 200h
            size    equ last-first
            first:  db 1,-1,'it''s',"a\\tb\\x41",'a'+80h,size,high last,low last
                    dw $,first*2+1,7/2,7 mod 4,1 shl 15,8000h shr 3,3<4,3>=4,not 5,6 and 3 or 8
                    dw 101b,17o,17q,99d,0ffh,$ff,#ff,%101,0x1f
                    ld a,(ix)
                    ds 3
                    ds 2,0e5h
            twice   macro what,n
                    local again
                    ld b,n
            again:  what
                    djnz again
                    endm
                    twice rlca,2
                    twice nop,size
            count   defl 0
                    rept 3
            count   defl count+1
                    if count=2
                    db 'two'
                    else
                    db count
                    endif
                    endm
                    irp pair,bc,de
                    push pair
                    endm
                    org $+5
            last:   ds 4
                    end
            """);
    }

    private void compare(String source) throws Exception {
        Files.writeString(folder.resolve("in.asm"), source);
        Process pasmo;
        try {
            pasmo = new ProcessBuilder("pasmo", "in.asm", "out.bin")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            throw new org.opentest4j.TestAbortedException("pasmo is not installed");
        }
        String output = new String(pasmo.getInputStream().readAllBytes(), UTF_8);
        assertThat(pasmo.waitFor()).as(output).isZero();
        Assembly ours = Assembler.assemble(source);
        assertThat(ours.errors()).isEmpty();
        assertThat(ours.code()).isEqualTo(Files.readAllBytes(folder.resolve("out.bin")));
    }
}
