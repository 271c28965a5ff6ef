package turbodos.kernel.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;

/** Drives, CP/M's tables, the BIOS's disk entries and the additional disk functions. */
class DiskCallsTest extends CommandBench {
    private Puppet z80;

    @BeforeEach
    void start() {
        z80 = new Puppet(rig);
    }

    @Test
    void selectsResetsAndProtects() {
        z80.call(14, 1);
        z80.call(28, 0);
        assertThat(List.of(z80.call(25, 0), z80.call(29, 0))).containsExactly(1, 2);
        assertThat(z80.call(22, z80.fcb("X"))).isEqualTo(0xFF);
        assertThat(z80.refusal()).contains("write-protected");
        z80.call(37, 2);
        z80.create("X");
        z80.call(28, 0);
        z80.call(13, 0);
        assertThat(List.of(z80.call(25, 0), z80.call(29, 0))).containsExactly(0, 0);
        assertThat(rig.names('B')).containsExactly("0:X");
    }

    @Test
    void theTablesAreCpms() {
        rig.blank('C', "ibm-3740");
        rig.put("C:X", noise(3));
        z80.call(14, 2);
        assertThat(z80.peek(z80.call(31, 0, 0).hl(), 15))
                .isEqualTo(HexFormat.of().parseHex("1a00030700f2003f00c00010000200"));
        assertThat(z80.peek(z80.call(27, 0, 0).hl(), 2)).containsExactly(0xF8, 0);
    }

    @Test
    void aHugeDiskIsDescribedAsASmallerOneWithNoMoreRoomThanItHas() {
        rig.blank('C', "turbodos-hd-1g");
        z80.call(14, 2);
        int blocks = z80.word(z80.call(31, 0, 0).hl() + 5) + 1;
        assertThat(z80.call(27, 0, 0).hl() + blocks / 8).isLessThanOrEqualTo(z80.word(1) - 3);
        assertThat(blocks).isBetween(1024, 65535);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ibm-3740", "turbodos-8-dsdd"})
    void theBiosReadsAndWritesWhatTheFileSystemSees(String format) {
        rig.blank('C', format);
        rig.put("C:X", "first");
        int header = z80.bios(9, 2, 0).hl();
        int parameters = z80.word(header + 10);
        int record = Integer.bitCount(z80.word(parameters + 9)) << z80.peek(parameters + 2);
        z80.bios(10, z80.word(parameters + 13) + record / z80.word(parameters), 0);
        z80.bios(
                11,
                z80.bios(16, record % z80.word(parameters), z80.word(header)).hl(),
                0);
        assertThat(z80.bios(13, 0, 0).a()).isZero();
        assertThat(z80.record()).startsWith("first");
        assertThat(z80.record("other\32").bios(14, 0, 0).a()).isZero();
        assertThat(rig.text("C:X")).isEqualTo("other");
        z80.bios(10, 999, 0);
        assertThat(z80.bios(13, 0, 0).a()).isOne();
        assertThat(z80.bios(9, 9, 0).hl()).as("an empty drive").isZero();
    }

    @Test
    void physicalAccessIdentifiesReadsWritesAndFormats() {
        int packet = z80.place(new byte[14]);
        z80.poke(packet, 2, 1, 9, 0);
        assertThat(z80.call(86, packet)).isEqualTo(0xFF);
        assertThat(List.of(z80.word(packet + 6), z80.word(packet + 8))).containsExactly(8, 1024);
        z80.poke(0x4400, 42);
        z80.poke(packet, 1, 1, 9, 0, 3, 0, 2, 0, 0, 8, 0, 0x40);
        assertThat(z80.call(86, packet)).isZero();
        z80.poke(packet, 0, 1, 9, 0, 4, 0, 1, 0, 0, 4, 0, 0x60);
        z80.call(86, packet);
        assertThat(z80.peek(0x6000)).isEqualTo(42);
        z80.poke(packet, 4);
        z80.call(86, packet);
        z80.poke(packet, 0);
        z80.call(86, packet);
        assertThat(z80.peek(0x6000)).isEqualTo(0xE5);
        z80.poke(packet, 3, 5);
        assertThat(z80.call(86, packet)).as("F: is not ready").isZero();
    }

    @Test
    void buffersAreResizedUnderAnOpenFile() {
        int fcb = z80.create("B:X");
        z80.record("one").call(21, fcb);
        assertThat(z80.call(96, 2 << 8 | 4)).isZero();
        assertThat(z80.call(97, 0, 0).hl()).isEqualTo(2 << 8 | 4);
        z80.record("two").call(21, fcb);
        assertThat(z80.call(96, 1 << 8 | 4)).as("one buffer").isEqualTo(0xFF);
        assertThat(z80.call(96, 8 << 8 | 1)).as("smaller than a sector").isEqualTo(0xFF);
        assertThat(rig.text("B:X")).matches("one +two +");
    }

    @Test
    void flushWritesAndOnRequestFrees() {
        z80.call(21, z80.create("B:X"));
        assertThat(dirty()).isPositive();
        z80.call(107, 1);
        assertThat(dirty()).isZero();
        z80.call(107, 0x8001);
        assertThat(rig.master().lock().call(() -> rig.master().storage().cache().free(1)))
                .isZero();
    }

    @Test
    void aLullWritesTheBuffers() {
        z80.call(21, z80.create("B:X"));
        rig.master().housekeeper().tick();
        assertThat(dirty()).isPositive();
        rig.time.advance(Duration.ofMillis(500));
        rig.master().housekeeper().tick();
        assertThat(dirty()).isZero();
    }

    @Test
    void loadsAProgramAtTheDmaAddress() {
        rig.put("B:SMALL", noise(2));
        rig.put("B:BIG", noise(60));
        z80.call(26, 0x4000);
        assertThat(z80.call(105, z80.fcb("B:SMALL"))).isZero();
        assertThat(z80.peek(0x4780, 128)).isEqualTo(Arrays.copyOfRange(noise(2), 0x780, 0x800));
        assertThat(z80.call(105, z80.fcb("B:BIG"))).isOne();
        assertThat(z80.call(105, z80.fcb("B:NONE"))).isEqualTo(0xFF);
    }

    @Test
    void ourOwnCallsDescribeLabelProtectEraseAndFormat() {
        rig.put("B:X", "x");
        z80.poke(Puppet.DMA, 2, 'H', 'I');
        assertThat(z80.call(68, 1)).isZero();
        z80.call(67, 1);
        assertThat(z80.word(Puppet.DMA)).isEqualTo(2048);
        assertThat(z80.peek(Puppet.DMA + 48, 3)).containsExactly(2, 'H', 'I');
        assertThat(z80.call(106, 1, 0)).extracting("a", "hl", "de").containsOnly(0);
        z80.call(74, 0xFF01);
        assertThat(z80.call(70, 1)).isEqualTo(0xFF);
        z80.call(74, 1);
        assertThat(z80.call(70, 1)).isZero();
        assertThat(rig.names('B')).isEmpty();
        z80.call(26, z80.counted("ibm-3740"));
        assertThat(z80.call(71, 1)).isZero();
        assertThat(z80.call(75, 1, z80.place(new byte[] {1, 0, 9, 0, 0, 0})).hl())
                .isOne();
        assertThat(ok("DRIVE B:\\DIR B:")).contains("ibm-3740", "BLOCKS");
    }

    private int dirty() {
        return rig.master().lock().call(() -> rig.master().storage().cache().dirty());
    }
}
