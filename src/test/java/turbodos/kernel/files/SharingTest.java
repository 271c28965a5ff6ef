package turbodos.kernel.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.media.Disk;

/** Interlocks, record locks and FIFOs between users. */
class SharingTest extends CommandBench {
    private Puppet ann;
    private Puppet bob;

    @BeforeEach
    void start() {
        rig.put("B:X", new byte[256]);
        ann = new Puppet(rig);
        bob = new Puppet(rig);
    }

    @Test
    void anExclusiveFileIsNotFoundByOthers() {
        ann.rename("B:X", "+##########");
        int fcb = ann.open("B:X");
        assertThat(bob.call(15, bob.fcb("B:X"))).isEqualTo(0xFF);
        assertThat(bob.call(20, bob.fcb("B:X"))).as("nor read unopened").isOne();
        ann.call(16, fcb);
        assertThat(bob.call(20, bob.open("B:X"))).isZero();
    }

    @Test
    void ofAnOrdinaryFileManyReadAndOneWrites() {
        int hers = ann.open("B:X");
        int his = bob.open("B:X");
        assertThat(List.of(ann.call(21, hers), bob.call(20, his), bob.call(21, his), bob.call(19, his)))
                .containsExactly(0, 0, 2, 0xFF);
        assertThat(bob.refusal()).contains("slave 1 (PUPPET)");
        ann.exit();
        assertThat(bob.call(21, his)).isZero();
    }

    @Test
    void withoutTheLockFileASharedFileLocksNothing() {
        share();
        int hers = ann.open("B:X");
        int his = bob.open("B:X");
        assertThat(List.of(ann.call(33, hers), bob.call(33, his), ann.call(34, hers), bob.call(34, his)))
                .containsOnly(0);
    }

    @Test
    void oneWhoCreatedTheLockFileIsRefusedUntilTheRecordIsWritten() {
        int hers = lockedByAnn(0);
        bob.create("$.LOK");
        int his = bob.open("B:X");
        assertThat(List.of(bob.call(33, his), bob.call(34, his), bob.call(33, bob.at(his, 1))))
                .containsExactly(8, 8, 0);
        ann.call(34, hers);
        assertThat(bob.call(33, bob.at(his, 0))).isZero();
        assertThat(rig.names('A')).doesNotContain("0:$.LOK");
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 16, 22})
    void openingCreatingOrClosingTheLockFileFreesAll(int function) {
        lockedByAnn(0);
        waitFor(bob, 0);
        ann.call(function, ann.fcb("$.LOK"));
        assertThat(bob.result().a()).isZero();
    }

    @Test
    void waitersAreServedInOrderAndAreSeenToWait() {
        Puppet cat = new Puppet(rig);
        int hers = lockedByAnn(0);
        int first = waitFor(cat, 0);
        waitFor(bob, 0);
        assertThat(rig.workstation.users().get(0).holding()).containsExactly("record 0 of X");
        ann.record("ann").call(34, hers);
        cat.result();
        cat.record(cat.record() + " cat").call(34, first);
        bob.result();
        assertThat(bob.record()).isEqualTo("ann cat");
    }

    @Test
    void readingPastTheEndLocksThatRecordSoThatAFileIsExtendedSafely() {
        int hers = lockedByAnn(2);
        waitFor(bob, 2);
        ann.record("new").call(34, hers);
        assertThat(bob.result().a()).isZero();
        assertThat(bob.record()).isEqualTo("new");
    }

    @Test
    void aWaitEndsOnAbortAndTheNextInLineIsServed() {
        Puppet cat = new Puppet(rig);
        int hers = lockedByAnn(0);
        waitFor(cat, 0);
        waitFor(bob, 0);
        cat.running.slave().abort();
        assertThat(cat.running.end().ok()).isFalse();
        ann.call(34, hers);
        assertThat(bob.result().a()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"reset", "disconnect", "crash"})
    void aSlaveThatGoesWhileItHoldsALockLeavesTheOthersRunningAndTheDiskClean(String how) {
        Disk disk = rig.blank('B', "turbodos-8-dsdd");
        rig.put("B:X", new byte[256]);
        lockedByAnn(0);
        ann.call(21, ann.create("B:HALF"));
        waitFor(bob, 0);
        switch (how) {
            case "reset" -> new Puppet(rig).call(114, 1);
            case "disconnect" -> ann.running.slave().stop();
            default -> ann.begin(ann.place(new byte[] {(byte) 0xF3, 0x76}), 0, 0, 0);
        }
        assertThat(bob.result().a()).isZero();
        assertThat(bob.call(19, bob.fcb("B:HALF"))).isZero();
        bob.call(107, 1);
        assertThat(disk.survey().damage()).isEmpty();
    }

    @Test
    void aSharedFifoMakesTheWriterWaitForRoom() {
        rig.put("B:F", Arrays.copyOf(new byte[] {0, 0, 1}, 128));
        ann.rename("B:F", "#++########");
        int hers = ann.open("B:F");
        ann.record("one").call(21, hers);
        ann.record("two").begin(21, hers).running.waitsFor("room in FIFO F");
        int his = bob.open("B:F");
        assertThat(Stream.of(1, 2).map(n -> bob.call(20, his) + bob.record())).containsExactly("0one", "0two");
        assertThat(ann.result().a()).isZero();
    }

    @Test
    void aLockedDriveHoldsOthersAndADriveInUseCannotBeLocked() {
        int his = bob.open("B:X");
        assertThat(ann.call(112, 1)).isEqualTo(0xFF);
        ann.call(69, 1);
        assertThat(ann.countedText()).isEqualTo("slave 2 (PUPPET)");
        assertThat(rig.workstation.drives().changer().obstacles(List.of(1), 1))
                .singleElement()
                .asString()
                .contains("Slave 2");
        bob.call(16, his);
        assertThat(ann.call(112, 1)).isZero();
        bob.begin(15, his).running.waitsFor("drive B");
        ann.call(113, 1);
        assertThat(bob.result().a()).isZero();
    }

    @Test
    void aLocalDriveIsNotReadyForOthers() {
        rig.workstation.drives().localTo(1, 1);
        assertThat(List.of(ann.call(24, 0), bob.call(24, 0), bob.bios(9, 1, 0).hl()))
                .containsExactly(3, 1, 0);
        bob.begin(15, bob.fcb("B:X")).running.shows("local to slave 1");
    }

    private void share() {
        ann.rename("B:X", "#+#########");
    }

    private int lockedByAnn(int record) {
        share();
        ann.open("$.LOK");
        int fcb = ann.open("B:X");
        ann.call(33, ann.at(fcb, record));
        return fcb;
    }

    private static int waitFor(Puppet user, int record) {
        user.open("$.LOK");
        int fcb = user.open("B:X");
        user.begin(33, user.at(fcb, record)).running.waitsFor("record " + record + " of X");
        return fcb;
    }
}
