package turbodos.kernel.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.api.Fcb;
import turbodos.media.Disk;
import turbodos.media.TestDisks;
import turbodos.media.cpm.FileName;

/** The file functions as a Z80 program sees them, with the traps of section 8. */
class FileCallsTest extends CommandBench {
    private Puppet z80;

    @BeforeEach
    void start() {
        z80 = new Puppet(rig);
    }

    @Test
    void anExtentsLastRecordAdvancesAWriteButNotARead() {
        int fcb = z80.create("B:X");
        z80.poke(fcb + Fcb.CR, 127);
        z80.call(21, fcb);
        assertThat(position(fcb)).containsExactly(0, 1, 0);
        fcb = z80.open("B:X");
        z80.poke(fcb + Fcb.CR, 127);
        z80.call(20, fcb);
        assertThat(position(fcb)).containsExactly(0, 0, 0x80);
        assertThat(z80.call(20, fcb)).isOne();
    }

    @Test
    void aRandomCallMovesWithoutAdvancingAndAReadNeverExtends() {
        int fcb = z80.create("B:X");
        z80.record("five").call(34, z80.at(fcb, 5));
        assertThat(position(fcb)).containsExactly(0, 0, 5);
        assertThat(z80.call(33, z80.at(fcb, 100))).isOne();
        assertThat(z80.call(33, z80.at(fcb, 4096 + 128 + 2))).isEqualTo(4);
        assertThat(position(fcb)).containsExactly(1, 1, 2);
        z80.call(36, z80.at(fcb, 0));
        assertThat(z80.word(fcb + Fcb.R0)).isEqualTo(4096 + 128 + 2);
        z80.call(35, fcb);
        assertThat(z80.word(fcb + Fcb.R0)).isEqualTo(6);
    }

    @Test
    void recordNumbersHaveTwentyBits() {
        int fcb = z80.create("B:X");
        assertThat(z80.record("last").call(40, z80.at(fcb, 0xFFFFF))).isZero();
        assertThat(position(fcb)).containsExactly(0xFF, 31, 127);
        assertThat(z80.call(34, z80.at(fcb, 0x100000))).isEqualTo(6);
        z80.call(35, fcb);
        assertThat(z80.peek(fcb + Fcb.R0, 3)).containsExactly(0, 0, 0x10);
        z80.record("").call(33, z80.at(fcb, 0xFFFFF));
        assertThat(z80.record()).isEqualTo("last");
    }

    @Test
    void deletedDataNeverShowsThroughARandomWrite() {
        rig.put("B:OLD", noise(8));
        z80.call(19, z80.fcb("B:OLD"));
        z80.call(34, z80.at(z80.create("B:NEW"), 9));
        assertThat(Arrays.copyOf(rig.bytes("B:NEW"), 9 * 128)).containsOnly(0);
    }

    @Test
    void aMovedFcbWorksAndWhatIsNeverClosedIsKept() {
        int fcb = z80.create("B:X");
        z80.record("one").call(21, fcb);
        z80.record("two").call(21, z80.place(z80.peek(fcb, 36)));
        z80.exit();
        assertThat(rig.text("B:X")).matches("one +two +");
    }

    @Test
    void onlyALoweredCountShortensAFile() {
        int fcb = z80.create("B:X");
        z80.call(21, fcb);
        int stale = z80.place(z80.peek(fcb, 36));
        z80.call(21, fcb);
        z80.call(21, fcb);
        z80.call(16, stale);
        z80.call(16, z80.fcb("B:X"));
        assertThat(rig.bytes("B:X")).hasSize(3 * 128);
        fcb = z80.open("B:X");
        z80.poke(fcb + Fcb.RC, 2);
        z80.call(16, fcb);
        assertThat(rig.bytes("B:X")).hasSize(2 * 128);
    }

    @Test
    void aSearchWithAQuestionMarkReturnsEveryEntry() {
        rig.put("7B:THEIRS", "x");
        int fcb = z80.fcb("*.*");
        z80.call(14, 1);
        assertThat(z80.call(17, fcb)).isEqualTo(0xFF);
        z80.poke(fcb, '?');
        int entries = 0;
        Set<String> seen = new HashSet<>();
        for (int at = z80.call(17, fcb); at != 0xFF; at = z80.call(18, 0)) {
            entries++;
            seen.add(new String(z80.peek(Puppet.DMA + 32 * at, 7), ISO_8859_1));
        }
        assertThat(entries).isEqualTo(256);
        assertThat(seen).contains("\7THEIRS");
    }

    @Test
    void aFullDiskGives2() {
        rig.blank('C', "ibm-3740");
        rig.put("C:BIG", noise(241));
        assertThat(z80.call(21, z80.create("C:X"))).isEqualTo(2);
        assertThat(rig.bytes("C:BIG")).isEqualTo(noise(241));
    }

    @Test
    void aFullDirectoryGives1Or5() {
        rig.blank('C', "ibm-3740");
        int fcb = z80.create("C:X");
        int files = 1;
        while (z80.call(22, z80.fcb("C:F" + files)) != 0xFF) {
            files++;
        }
        assertThat(files).as("the label keeps one entry").isEqualTo(63);
        assertThat(z80.call(34, z80.at(fcb, 128))).isEqualTo(5);
        assertThat(z80.call(21, fcb)).isOne();
    }

    @Test
    void wildFcbsAndDmaAddressesHarmNoOtherFile() {
        rig.put("B:KEEP", noise(20));
        rig.put("B:MINE", "x");
        Random random = new Random(1981);
        int fcb = z80.fcb("B:MINE");
        for (int round = 0; round < 200; round++) {
            z80.poke(fcb + Fcb.EX, random.ints(24, 0, 256).toArray());
            z80.call(26, 0x2000 + random.nextInt(0xD000));
            z80.call(List.of(15, 16, 17, 20, 21, 33, 34, 35).get(random.nextInt(8)), fcb);
        }
        z80.call(26, 0xFFF0);
        assertThat(z80.call(34, z80.at(fcb, 0)))
                .as("a record that wraps round memory")
                .isZero();
        z80.poke(fcb, 30);
        assertThat(z80.call(21, fcb)).isEqualTo(0xFF);
        assertThat(rig.bytes("B:KEEP")).isEqualTo(noise(20));
    }

    @Test
    void allSixAttributesAreSetAndMaskedInNames() {
        rig.put("B:ABC.DEF", "x");
        int fcb = z80.fcb("B:ABC.DEF");
        z80.poke(fcb + 1, "\u00C1\u00C2\u00C3     \u00C4\u00C5\u00C6".chars().toArray());
        z80.call(30, fcb);
        assertThat(attributes('B', "ABC.DEF").chars())
                .containsExactlyInAnyOrderElementsOf("ESFRGA".chars().boxed().toList());
        assertThat(z80.peek(z80.open("B:ABC.DEF") + 1, 11)).isEqualTo(z80.peek(fcb + 1, 11));
        z80.rename("B:ABC.DEF", "-#-#####--#");
        assertThat(attributes('B', "ABC.DEF")).isEqualTo("SA");
        z80.call(21, fcb);
        assertThat(attributes('B', "ABC.DEF")).as("a write clears archived").isEqualTo("S");
    }

    @Test
    void aReadOnlyFileIsNotWrittenDeletedRenamedOrReplaced() {
        rig.put("B:X", "safe");
        z80.rename("B:X", "########+##");
        assertThat(z80.call(21, z80.open("B:X"))).isEqualTo(2);
        assertThat(List.of(
                        z80.call(19, z80.fcb("B:X")), z80.call(22, z80.fcb("B:X")), z80.rename("B:X", "Y          ")))
                .containsOnly(0xFF);
        assertThat(rig.text("B:X")).startsWith("safe");
    }

    @Test
    void aGlobalFileOpensAndIsWrittenFromAnyArea() {
        rig.put("B:ALL", "x");
        rig.put("B:OWN", "x");
        z80.rename("B:ALL", "#########+#");
        z80.call(32, 31);
        assertThat(z80.call(32, 0xFF)).isEqualTo(31);
        assertThat(z80.call(15, z80.fcb("B:OWN"))).isEqualTo(0xFF);
        int fcb = z80.open("B:ALL");
        z80.record("from 31").call(21, fcb);
        assertThat(rig.text("0B:ALL")).startsWith("from 31");
    }

    @Test
    void aRenameReplacesOnlyThroughFunction72() {
        rig.put("B:A", "a");
        rig.put("B:B", "b");
        assertThat(z80.rename("B:A", "B          ")).isEqualTo(0xFF);
        assertThat(z80.call(
                        72,
                        z80.place(Fcb.of(1, FileName.of("A"))
                                .renamingTo(FileName.of("B"))
                                .bytes())))
                .isZero();
        assertThat(rig.names('B')).containsExactly("0:B");
        assertThat(rig.text("B:B")).startsWith("a");
    }

    @Test
    void theDirectoryAndTheVolumeAreFiles() {
        rig.insert(
                'C',
                Disk.inMemory(
                        "plain", TestDisks.unlabelled(TestDisks.layout("ibm-3740")), TestDisks.layout("ibm-3740")));
        rig.put("C:HELLO", "in block two");
        int directory = z80.open("C:$.DIR");
        z80.call(20, directory);
        assertThat(z80.record()).contains("HELLO");
        z80.poke(Puppet.DMA + z80.record().indexOf("HELLO"), 'J');
        z80.call(34, z80.at(directory, 0));
        assertThat(rig.names('C')).containsExactly("0:JELLO");
        assertThat(z80.call(33, z80.at(directory, 16))).isOne();
        z80.call(33, z80.at(z80.open("C:$.DSK"), 16));
        assertThat(z80.record()).startsWith("in block two");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0xFF})
    void aFifoAppendsOnWriteAndRemovesOnRead(int kind) {
        int fcb = fifo(kind, 2);
        for (int round = 0; round < 3; round++) {
            assertThat(z80.call(20, fcb)).isOne();
            assertThat(Stream.of("a", "b", "c").map(text -> z80.record(text).call(21, fcb)))
                    .containsExactly(0, 0, 2);
            z80.call(33, z80.at(fcb, 0));
            assertThat(z80.word(Puppet.DMA + 4)).isEqualTo(2);
            assertThat(Stream.of(1, 2).map(n -> z80.call(20, fcb) + z80.record()))
                    .containsExactly("0a", "0b");
        }
        assertThat(rig.bytes("B:F")).hasSize(kind == 0 ? 128 : 3 * 128);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,128", "255,0", "7,5"})
    void aDamagedFifoHeaderGivesACodeAndAReason(int kind, int maximum) {
        int fcb = fifo(kind, maximum);
        assertThat(List.of(z80.call(20, fcb), z80.call(21, fcb))).containsExactly(1, 2);
        assertThat(z80.refusal()).contains("damaged", "make it again");
    }

    private int fifo(int kind, int maximum) {
        rig.put("B:F", Arrays.copyOf(new byte[] {(byte) kind, 0, (byte) maximum}, 128));
        z80.rename("B:F", "##+########");
        return z80.open("B:F");
    }

    /** S2, EX and CR. */
    private List<Integer> position(int fcb) {
        return List.of(z80.peek(fcb + Fcb.S2), z80.peek(fcb + Fcb.EX), z80.peek(fcb + Fcb.CR));
    }

    @Test
    void anFcbThatWasClosedAndClearedShortensNothing() {
        rig.put("B:X", noise(1));
        int fcb = z80.open("B:X");
        z80.call(16, fcb);
        z80.poke(fcb + Fcb.RC, 0);
        z80.call(16, fcb);
        assertThat(rig.bytes("B:X")).isEqualTo(noise(1));
    }

    @Test
    void noFileTakesAPseudoFilesName() {
        rig.put("B:X", "x");
        assertThat(Stream.of("$       LOK", "$       DSK", "$       DIR").map(name -> z80.rename("B:X", name)))
                .containsOnly(0xFF);
        assertThat(rig.names('B')).containsExactly("0:X");
    }
}
