package turbodos.commands.zasm;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.ManualPage;
import turbodos.commands.CommandBench;
import turbodos.z80.asm.SymbolFile;

class ZasmTest extends CommandBench {
    private static final String HELLO = " org 100h\nstart: ld de,text\n ld c,9\n jp 5\n include words.inc\n";

    @BeforeEach
    void putSources() {
        rig.put("B:HELLO.Z80", HELLO);
        rig.put("B:WORDS.INC", "text: db 'Hello$'".getBytes(UTF_16LE));
    }

    @Test
    void assemblesBesideTheSourceAndOnlyTheProgramUnlessAsked() {
        assertThat(ok("ZASM B:HELLO\\B:HELLO")).contains("0B:HELLO.COM written: 14 bytes", "\nHello");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:HELLO.Z80", "0:WORDS.INC", "0:HELLO.COM");
    }

    @Test
    void writesListingAndSymbolsOnRequest() {
        ok("ZASM B:HELLO A:HI ;PSL");
        assertThat(SymbolFile.parse(rig.text("A:HI.SYM"))).containsEntry("TEXT", 0x108);
        assertThat(rig.text("A:HI.PRN")).contains("ld de,text");
        assertThat(rig.printed('A')).contains("ld de,text");
        assertThat(ok("HI")).contains("Hello");
    }

    @Test
    void reportsEveryErrorAndKeepsTheOlderProgram() {
        ok("ZASM B:HELLO");
        byte[] older = rig.bytes("B:HELLO.COM");
        rig.put("B:HELLO.Z80", " jp nowhere\n include words.inc\n include none.inc\n");
        rig.put("B:WORDS.INC", "\n frob a\n");
        assertThat(fails("ZASM B:HELLO ;PS"))
                .contains(
                        "HELLO.Z80 line 1:", "WORDS.INC line 2:", "HELLO.Z80 line 3:", "3 errors; nothing was written");
        assertThat(rig.names('B')).hasSize(3);
        assertThat(rig.bytes("B:HELLO.COM")).isEqualTo(older);
    }

    @Test
    void aFullDiskLeavesNoOutputAtAll() {
        rig.blank('C', "ibm-3740");
        rig.put("C:FILL", noise(239));
        assertThat(fails("ZASM B:HELLO C: ;PS")).contains("the disk is full");
        assertThat(rig.names('C')).containsExactly("0:FILL");
    }

    @Test
    void refusesAProgramThatCouldNotRunOrWouldReplaceItsSource() {
        rig.put("B:HIGH.Z80", " org 8000h\n ret\n");
        assertThat(fails("ZASM B:HIGH")).contains("starts at 8000H");
        ok("ZASM B:HIGH HIGH.BIN");
        assertThat(rig.bytes("B:HIGH.BIN")).startsWith(0xC9);
        fails("ZASM B:HELLO HELLO.Z80");
        assertThat(rig.text("B:HELLO.Z80")).isEqualTo(HELLO);
    }

    @Test
    void theManualsListingIsOfItsFirstExample() {
        ManualPage page = new ManualPage("zasm.md");
        rig.put("B:FIRST.Z80", page.fenced("z80").get(0));
        ok("ZASM B:FIRST ;PS");
        assertThat(rig.text("B:FIRST.PRN")).contains(page.fenced("listing").get(0));
        assertThat(rig.text("B:FIRST.SYM")).contains("0100 START");
    }

    @Test
    void aGlobalProgramStaysGlobal() {
        ok("ZASM B:HELLO\\SET B:HELLO.COM ;+GA\\ZASM B:HELLO");
        assertThat(attributes('B', "HELLO.COM")).isEqualTo("G");
    }
}
