package turbodos.kernel.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.api.CommandStub;

/** What every program counts on: registers, page zero, the console functions and the traps of section 8. */
class ConventionsTest extends CommandBench {
    @Test
    void resultsAreInHlWithAandB() {
        Puppet z80 = new Puppet(rig);
        assertThat(z80.call(0x550C, 0, 0x1234)).extracting("a", "bc", "hl").containsExactly(0x22, 12, 0x22);
        rig.blank('J', "ibm-3740");
        assertThat(z80.call(24, 0, 0)).extracting("a", "bc", "hl").containsExactly(3, 0x0218, 0x0203);
    }

    @ParameterizedTest
    @ValueSource(ints = {38, 39, 41, 63, 82, 85, 94, 95, 116, 117, 127, 255})
    void anUnknownFunctionReturnsZero(int function) {
        assertThat(new Puppet(rig).call(function, 0x1234, 0x5678))
                .extracting("a", "hl")
                .containsExactly(0, 0);
    }

    @Test
    void indexAndAlternateRegistersSurviveACall() {
        rig.assemble("A:P.COM", """
     ld ix,'BA'
     ld iy,'DC'
     ld hl,'FE'
     ld de,'HG'
     ld bc,'JI'
     ld a,'K'
     ex af,af'
     exx
     ld de,5Ch
     ld c,17
     call 5
     exx
     ex af,af'
     ld (t),ix
     ld (t+2),iy
     ld (t+4),hl
     ld (t+6),de
     ld (t+8),bc
     ld (t+10),a
     ld de,t
     ld c,9
     jp 5
    t: db '...........$'
    """);
        assertThat(lines("P *.*")).containsExactly("ABCDEFGHIJK");
    }

    @Test
    void pageZeroHasTheTailTwoReferencesAndTheUserAndDrive() {
        rig.assemble(
                "A:P.COM",
                " ld hl,0\n ld de,1000h\n ld bc,256\n ldir\n ld hl,1000h\nmore: ld c,(hl)\n push hl\n call 0FF0Fh\n pop hl\n inc l\n jr nz,more\n ret");
        ok("USER 3\\B:\\0A:P b:one.t* two");
        byte[] page = rig.printed('A').getBytes(ISO_8859_1);
        assertThat(page[4]).isEqualTo((byte) 0x31);
        assertThat(page[1]).isEqualTo((byte) 3);
        assertThat((page[7] & 0xFF) * 256 - 0x100).as("the TPA").isGreaterThanOrEqualTo(62 * 1024);
        assertThat(new String(page, 0x5C, 28, ISO_8859_1)).isEqualTo("\2ONE     T??\0\0\0\0\0TWO        ");
        assertThat(new String(page, 0x80, 14, ISO_8859_1)).isEqualTo("\15 B:ONE.T* TWO");
    }

    @Test
    void onlyFunctions2And9ExpandTabs() {
        Puppet z80 = new Puppet(rig);
        z80.call(9, z80.place("\rab\tc$".getBytes(US_ASCII)));
        z80.call(2, '\t');
        z80.call(6, '\t');
        z80.print("\t");
        assertThat(z80.exit().console()).contains("ab      c", "       \1", "\t\1");
        rig.workstation.printing().drain();
        assertThat(rig.printed('A')).isEqualTo("\t");
    }

    @Test
    void aFullBufferEndsFunction10AndBothEraseKeysWork() {
        Puppet z80 = new Puppet(rig);
        int buffer = z80.place(new byte[] {4, 0, 0, 0, 0, 0});
        z80.begin(10, buffer).running.idle().type("no\30ax\by\177bcd");
        z80.result();
        assertThat(z80.peek(buffer, 6)).isEqualTo("\4\4abcd".getBytes(US_ASCII));
    }

    @Test
    void function1EchoesAnd76DoesNot() {
        Puppet z80 = new Puppet(rig);
        assertThat(z80.call(11, 0)).isZero();
        assertThat(z80.call(6, 0xFF)).isZero();
        z80.begin(1, 0).running.idle().type("q");
        assertThat(z80.result().a()).isEqualTo('q');
        z80.begin(76, 0).running.idle().type("z");
        assertThat(z80.result().a()).isEqualTo('z');
        assertThat(z80.running.console()).contains("q").doesNotContain("z");
    }

    @Test
    void theIoByteIsAddress3() {
        Puppet z80 = new Puppet(rig);
        z80.call(8, 0x95);
        assertThat(List.of(z80.peek(3), z80.call(7, 0))).containsOnly(0x95);
    }

    @Test
    void callsMeantForCpm3ChangeNothing() {
        Puppet z80 = new Puppet(rig);
        int fcb = z80.fcb("B:X");
        assertThat(z80.call(102, fcb)).isEqualTo(0xFF);
        assertThat(z80.call(103, 0x5C5C)).isEqualTo(0xFF);
        assertThat(z80.call(102, 0xFF)).isZero();
        assertThat(z80.call(103, 0xFFFF, 0).hl()).isZero();
    }

    @Test
    void theClockIsSetAndRead() {
        Puppet z80 = new Puppet(rig);
        assertThat(z80.call(59 << 8 | 83, 23 << 8 | 58, 1).a()).isZero();
        assertThat(z80.call(83, 24 << 8, 1).a()).isEqualTo(0xFF);
        rig.time.advance(Duration.ofSeconds(62));
        assertThat(z80.call(84, 0, 0)).extracting("hl", "de", "bc").containsExactly(2, 0, 1 << 8 | 84);
        assertThat(ok("DATE")).contains("1948");
    }

    @ParameterizedTest
    @CsvSource({
        "1,126", "2,125", "3,124", "4,123", "5,122", "7,109", "8,110", "10,84", "11,106", "15,105", "16,98", "17,99",
        "22,86", "23,96", "24,97", "26,107", "30,104", "33,115", "34,87", "35,88", "36,89", "37,90", "38,91", "39,92",
        "40,93"
    })
    void call50GivesTheSameServiceUnderItsOwnNumber(int t, int function) {
        Puppet z80 = new Puppet(rig);
        int de = function == 124 ? 0 : 1;
        assertThat(z80.begin(0x50, t, de, 0).result())
                .usingRecursiveComparison()
                .comparingOnlyFields("a", "de", "hl")
                .isEqualTo(z80.call(function, de, 0));
    }

    @Test
    void call50SetsTheClockSendsALineAndLogsOn() {
        Puppet z80 = new Puppet(rig);
        z80.begin(0x50, 9, 0, 366 + 1).result();
        z80.begin(0x50, 14, 0xFF85, 0).result();
        z80.begin(0x50, 18, z80.counted("DATE"), 0).result();
        int node = z80.place(new byte[8]);
        z80.begin(0x50, 5, node, node + 4).result();
        assertThat(z80.begin(0x50, 6, node, 0).result().hl()).isEqualTo(node + 4);
        assertThat(z80.exit().console()).contains("5A}DATE", "1949");
    }

    @Test
    void aPatchedConsoleVectorIsHonouredUntilTheProgramEnds() {
        rig.assemble("A:P.COM", """
     ld hl,(1)
     ld de,10
     add hl,de
     ld e,(hl)
     ld (hl),low shout
     inc hl
     ld d,(hl)
     ld (hl),high shout
     ld (old+1),de
     ld l,33h
     ld b,13
    kaypro: ld (hl),0AAh
     inc l
     djnz kaypro
     ld de,t
     ld c,9
     jp 5
    shout: res 5,c
    old: jp 0
    t: db 'quiet$'
    """);
        assertThat(ok("P\\USER")).contains("QUIET", "ser");
    }

    @Test
    void aReturnGoesStraightToTheCommandLineAndNotThroughAddressZero() {
        rig.assemble(
                "A:P.COM", " ld hl,$\n ld (1),hl\n ld hl,count\n inc (hl)\n ld e,(hl)\n ld c,2\n jp 5\ncount: db '0'");
        assertThat(lines("P")).containsExactly("1");
    }

    @Test
    void aStubFromANewerReleaseSaysSo() {
        byte[] stub = CommandStub.of("DIR");
        stub[9]++;
        rig.put("A:NEW.COM", stub);
        assertThat(fails("NEW")).contains("newer release");
    }
}
