package turbodos.kernel.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.machine.Rig;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.TestDisks;
import turbodos.media.WatchedStore;

/** Injected faults: the dialogue, read-after-write, and functions 109 and 110. */
class DiskErrorTest extends CommandBench {
    private WatchedStore store;
    private Puppet z80;
    private int fcb;

    @BeforeEach
    void start() {
        Layout layout = TestDisks.layout("ibm-3740");
        store = new WatchedStore(TestDisks.unlabelled(layout));
        rig.insert('B', TestDisks.over(store, layout));
        rig.put("B:X", "content");
        z80 = new Puppet(rig);
        z80.call(107, 0x8001);
        fcb = z80.open("B:X");
    }

    @Test
    void aReadErrorNamesItsPlaceAndCanBeRetried() {
        store.failReads = true;
        z80.begin(20, fcb).running.shows("Read Error, Drive B, Track 2, Sector 20 (Retry, Ignore, Abort)");
        store.failReads = false;
        z80.running.type("xr");
        assertThat(z80.result().a()).isZero();
        assertThat(z80.record()).startsWith("content");
    }

    @Test
    void anIgnoredErrorLetsTheCallFinish() {
        store.failReads = true;
        z80.begin(20, fcb).running.shows("Abort)").type("I");
        assertThat(z80.result().a()).isZero();
    }

    @Test
    void abortEndsTheProgram() {
        store.failReads = true;
        assertThat(z80.begin(20, fcb).running.shows("Abort)").type("A").end().ok())
                .isFalse();
    }

    @Test
    void aWriteThatReadsBackWrongIsAnErrorAndTheDataIsKept() {
        z80.record("changed").call(21, fcb);
        store.garbleWrites = true;
        z80.begin(107, 1).running.shows("Write Error, Drive B, Track 2, Sector 20 (Retry, Ignore, Abort)");
        store.garbleWrites = false;
        z80.running.type("R");
        z80.result();
        assertThat(new String(store.content(), ISO_8859_1)).contains("changed");
    }

    @Test
    void anErrorInABackgroundWriteGoesToTheWindowAndTheBufferStaysDirty() {
        z80.record("changed").call(21, fcb);
        store.failWrites = true;
        lull();
        assertThat(rig.notices).singleElement().asString().contains("Write Error, Drive B", "No space left");
        assertThatThrownBy(() -> rig.workstation.drives().eject(1)).hasMessageContaining("Write Error");
        store.failWrites = false;
        lull();
        assertThat(new String(store.content(), ISO_8859_1)).contains("changed");
    }

    @Test
    void aFileWhoseDiskHasLeftIsNotReadyUntilThatDiskIsBack() throws IOException {
        Path first = home.resolve("first.img");
        Files.write(
                first, Disk.blank("first", TestDisks.layout("turbodos-8-sssd")).bytes());
        rig.workstation.drives().insert(2, first, null, false);
        int letter = z80.create("C:LETTER");
        z80.record("one").call(21, letter);
        rig.blank('C', "turbodos-8-sssd");
        rig.put("C:LETTER", "another's");
        z80.record("two")
                .begin(21, letter)
                .running
                .shows("Not Ready Error, Drive C (Retry, Abort)")
                .shows("first.img");
        assertThat(rig.text("C:LETTER")).startsWith("another's");
        rig.workstation.drives().insert(2, first, null, false);
        z80.running.type("IR");
        assertThat(z80.result().a()).isZero();
        assertThat(rig.text("C:LETTER")).matches("one +two +");
    }

    @Test
    void aServiceRoutineIsToldKindAndDriveAndAnswersInPlaceOfThePerson() {
        // LD (3000H),BC / LD A,1 / RET
        z80.call(109, z80.place(HexFormat.of().parseHex("ed4300303e01c9")));
        store.failReads = true;
        assertThat(z80.call(20, fcb)).isZero();
        assertThat(z80.word(0x3000)).isOne();
        assertThat(z80.running.console()).doesNotContain("Retry");
        z80.call(109, 0);
        z80.begin(15, z80.fcb("F:X")).running.shows("Not Ready Error, Drive F (Retry, Abort)");
    }

    @Test
    void anAbortEntersTheErrorReturnAddress() {
        rig.assemble("A:P.COM", """
     ld de,refuse
     ld c,109
     call 5
     ld de,caught
     ld c,110
     call 5
     ld e,5
     ld c,14
     jp 5
    refuse: ld a,b
     add a,'0'
     ld (kind),a
     ld a,0FFh
     ret
    caught: ld de,text
     ld c,9
     call 5
     rst 0
    text: db 'caught '
    kind: db '?$'
    """);
        assertThat(lines("P")).containsExactly("caught 2");
    }

    private void lull() {
        rig.master().housekeeper().tick();
        rig.time.advance(Duration.ofSeconds(6));
        rig.master().housekeeper().tick();
    }

    @Test
    void aScriptsNextCommandIsNotTakenForIgnore() {
        store.failReads = true;
        Rig.Result result = rig.run(null, "COPY B:X A:\nDIR\n");
        assertThat(result.console()).contains("(Retry, Ignore, Abort) A\n", "0A}DIR\n");
        assertThat(result.ok()).isFalse();
        assertThat(rig.names('A')).doesNotContain("0:X");
    }

    @Test
    void whatWasTypedAheadIsNoAnswer() {
        store.failReads = true;
        Rig.Running console = rig.start(null).idle();
        // The slave takes no key until all are typed.
        synchronized (console.slave().keyboard()) {
            console.type("COPY B:X A:\nDIR\n");
        }
        assertThat(console.shows("Abort)").idle().console())
                .containsOnlyOnce("Abort)")
                .endsWith("Abort) ");
    }
}
