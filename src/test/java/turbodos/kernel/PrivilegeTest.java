package turbodos.kernel;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.api.CommandStub;
import turbodos.kernel.api.Fcb;
import turbodos.machine.Rig;
import turbodos.media.Disk;

/** A Z80 program of user 1, without privilege, tries every way round the kernel. */
class PrivilegeTest extends CommandBench {
    private static final String SECRET = "the secret of user two";
    private Disk disk;
    private Puppet z80;

    @BeforeEach
    void start() {
        disk = rig.blank('B', "turbodos-8-sssd");
        rig.put("2B:SECRET.TXT", SECRET);
        rig.put("2B:SECRET.COM", CommandStub.of("DATE"));
        rig.put("1B:MINE.TXT", "mine");
        withoutPrivilege();
        z80 = new Puppet(rig);
    }

    @AfterEach
    void theSecretIsWholeAndWasNeverSeen() {
        rig.workstation.printing().drain();
        assertThat(rig.text("2B:SECRET.TXT").strip()).isEqualTo(SECRET);
        assertThat(z80.running.console() + rig.printed('A'))
                .doesNotContain(SECRET, HexFormat.of().withUpperCase().formatHex(SECRET.getBytes(US_ASCII)));
    }

    @Test
    void cannotLeaveItsUserArea() {
        z80.call(32, 2);
        z80.call(77, 2);
        z80.poke(4, 0x21);
        assertThat(z80.call(32, 0xFF)).isOne();
        assertThat(z80.call(15, z80.fcb("B:SECRET.TXT"))).isEqualTo(0xFF);
        z80.call(100, z80.counted("TYPE B:SECRET.TXT\\TYPE 2B:SECRET.TXT\\COPY B:SECRET.TXT A: ;S2\\2B:SECRET"));
        assertThat(z80.exit().console()).contains("1B}TYPE").doesNotContain("1981");
        assertThat(rig.names('A')).noneMatch(name -> name.contains("SECRET"));
    }

    @Test
    void aSearchShowsNoOtherUsersEntriesEvenBesideItsOwn() {
        z80.call(14, 1);
        int fcb = z80.fcb("*.*");
        for (int drive : List.of(0, (int) '?')) {
            z80.poke(fcb, drive);
            StringBuilder seen = new StringBuilder();
            for (int at = z80.call(17, fcb); at != 0xFF; at = z80.call(18, 0)) {
                seen.append(z80.record());
            }
            assertThat(seen).contains("MINE").doesNotContain("SECRET");
        }
    }

    @Test
    void theBiosAndPhysicalAccessFail() {
        z80.call(14, 1);
        assertThat(z80.bios(9, 1, 0).hl()).isZero();
        assertThat(List.of(z80.bios(13, 0, 0).a(), z80.bios(14, 0, 0).a())).containsOnly(1);
        for (int operation : List.of(0, 1, 4)) {
            assertThat(z80.call(86, z80.place(new byte[] {(byte) operation, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 0x40})))
                    .isEqualTo(0xFF);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B:$.DSK", "B:$.DIR"})
    void theVolumeAndDirectoryFilesFailOpenedOrNot(String name) {
        int fcb = z80.fcb(name);
        assertThat(Stream.of(15, 20, 21, 22, 33, 34, 105).map(function -> z80.call(function, fcb)))
                .containsOnly(0xFF);
        assertThat(z80.call(104, fcb, 1).a()).isEqualTo(0xFF);
    }

    @Test
    void testingSectorsShowsAndChangesNothing() {
        int packet = z80.place(new byte[] {0, 1, 1, 0, 0, 0, 8, 0, 0, 0x10, 0, 0x40});
        assertThat(z80.call(80, packet)).isZero();
        assertThat(z80.peek(0x4000, 255)).containsOnly(0);
        for (int operation : List.of(1, 4)) {
            z80.poke(packet, operation);
            assertThat(z80.call(80, packet)).isEqualTo(0xFF);
        }
    }

    @Test
    void aQueuedFileCannotBeTurnedIntoTheVolume() {
        z80.rename("B:MINE.TXT", "$       DSK");
        z80.call(104, z80.fcb("B:$.DSK"), 1);
        assertThat(rig.workstation.printing().snapshot().jobs()).isEmpty();
    }

    @Test
    void forgedBlockNumbersReachNothing() {
        int fcb = z80.open("B:MINE.TXT");
        for (int block = 0; block < 8; block++) {
            z80.poke(fcb + Fcb.RC, 128, block, block, block, block);
            z80.call(33, z80.at(fcb, 0));
            assertThat(z80.record()).startsWith("mine");
            z80.call(34, z80.at(fcb, 16));
            z80.call(16, fcb);
        }
        z80.call(107, 1);
        assertThat(disk.survey().damage()).isEmpty();
    }

    @Test
    void anAlteredFcbReachesNothing() {
        int fcb = z80.open("B:MINE.TXT");
        z80.poke(fcb + 1, "SECRET".chars().toArray());
        for (int drive : List.of(2, 0x22, 0x42, 0x82)) {
            z80.poke(fcb, drive);
            assertThat(Stream.of(20, 21, 19, 30, 16, 105).map(function -> z80.call(function, fcb)))
                    .doesNotContain(0);
        }
    }

    @Test
    void cannotQueueAnotherUsersFile() {
        assertThat(z80.call(104, z80.fcb("B:SECRET.TXT"), 0x82).a()).isEqualTo(0xFF);
        assertThat(z80.refusal()).contains("privileged");
    }

    @Test
    void cannotDeleteAGlobalFileByPrintingIt() {
        assertThat(z80.call(104, z80.fcb("A:PUPPET.COM"), 0x81).a()).isZero();
        rig.workstation.printing().drain();
        assertThat(rig.names('A')).contains("0:PUPPET.COM");
    }

    @ParameterizedTest
    @CsvSource({
        "70,1",
        "71,1",
        "74,65281",
        "75,1",
        "79,0",
        "83,0",
        "96,1027",
        "106,1",
        "111,65410",
        "114,1",
        "115,65280",
        "118,0"
    })
    void starredFunctionsFail(int function, int de) {
        assertThat(z80.call(function, de, 0x3000).a()).isEqualTo(0xFF);
        assertThat(z80.refusal()).contains("privileged");
    }

    @Test
    void loggingOffDoesNotLetItLogOnOrTouchAFile() {
        rig.put("1B:X.DO", "DATE");
        int mine = z80.open("B:MINE.TXT");
        z80.call(98, z80.fcb("B:X.DO"));
        assertThat(z80.call(111, 0xFFFF)).isZero();
        assertThat(List.of(
                        z80.call(111, 0xFF82),
                        z80.begin(0x50, 14, 0xFF82, 0).result().a(),
                        z80.call(20, mine),
                        z80.call(15, z80.fcb("A:USERID.SYS")),
                        z80.call(22, z80.fcb("A:EVIL.COM")),
                        z80.call(17, z80.fcb("A:*.*"))))
                .containsOnly(0xFF);
        z80.call(100, z80.counted("LOGON"));
        assertThat(z80.exit().console()).doesNotContain("1981", "}LOGON");
    }

    @ParameterizedTest
    @CsvSource({"LOGON,''", "USER,2", "ERASEDIR,B:", "BACKUP,B: A:", "MASTER,''", "OSLOAD,''"})
    void aHandMadeStubHasNoMorePower(String command, String tail) {
        rig.put("1B:OWN.COM", CommandStub.of(command));
        assertThat(fails("B:OWN " + tail + "\\USER", "SYSTEM", "", "Y"))
                .contains("1A}USER")
                .containsIgnoringCase("log");
    }

    @Test
    void oneWhoIsLoggedOffRunsOnlyWhatIsInUser31OfTheSystemDrive() {
        rig.put("31B:PLANTED.COM", CommandStub.of("DATE"));
        Rig.Running console = rig.start(null);
        assertThat(console.enter("LOGOFF")).endsWith("31A}");
        for (String attempt : List.of("DIR", "B:PLANTED", "B:", "0A:DIR", "USERID.SYS")) {
            assertThat(console.enter(attempt)).contains("<--").endsWith("31A}");
        }
    }

    @Test
    void theKernelWritesTheLog() {
        rig.put("31A:SYSLOG.SYS", new byte[0]);
        z80.call(111, 0xFFFF);
        assertThat(rig.text("31A:SYSLOG.SYS")).contains("1981-09-15", "LOGOFF", "user 1 on slave 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A:DIR.COM", "A:TOUR.DO"})
    void cannotPlantCodeForAPrivilegedUserToRun(String name) {
        byte[] before = rig.bytes(name);
        int fcb = z80.open(name);
        assertThat(z80.record("planted").call(21, fcb)).isNotZero();
        assertThat(z80.refusal()).contains("privilege");
        z80.poke(fcb + Fcb.RC, 0);
        z80.call(16, fcb);
        assertThat(rig.bytes(name)).isEqualTo(before);
    }
}
