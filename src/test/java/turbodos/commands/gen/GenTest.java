package turbodos.commands.gen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.ManualPage;
import turbodos.commands.CommandBench;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemFile;
import turbodos.kernel.system.SystemModule;
import turbodos.machine.Rig;

class GenTest extends CommandBench {
    private Configuration read(String file) {
        return Rig.unchecked(() -> SystemFile.read(rig.bytes(file)).configuration());
    }

    private Configuration generate(String modules, String patches) {
        rig.put("B:X.GEN", modules.getBytes(UTF_8));
        rig.put("B:X.PAR", patches.getBytes(UTF_8));
        ok("GEN B:X");
        return read("B:X.SYS");
    }

    @Test
    void theExamplesMakeTheShippedLoaderAndSystem() {
        ok("GEN OSLOAD B:\\GEN MULTI B:");
        assertThat(rig.bytes("B:OSLOAD.COM")).isEqualTo(rig.bytes("A:OSLOAD.COM"));
        assertThat(read("B:MULTI.SYS").modules())
                .isEqualTo(read("A:OSMASTER.SYS").modules());
        for (Parameter parameter : Parameter.values()) {
            assertThat(read("B:MULTI.SYS").text(parameter))
                    .isEqualTo(read("A:OSMASTER.SYS").text(parameter));
        }
    }

    @Test
    void theSingleUserExampleBootsAndLeadsBack() {
        Rig.Running console = rig.start(null);
        assertThat(console.enter("GEN SINGLE OSMASTER.SYS\\OSLOAD")).contains("Single-user system");
        assertThat(console.enter("BUFFERS")).contains("4 buffers");
        assertThat(console.enter("GEN MULTI OSMASTER.SYS\\OSLOAD")).contains("DO TOUR");
    }

    @Test
    void patchesTakeEffectAndModulesLeftOutAreAbsent() {
        generate("cmdint slvmgr", "CLPCHR = \"!\"\nNMBUFS = 20\nAUTUSR = 85");
        ok("COPY B:X.SYS A:OSMASTER.SYS");
        rig.workstation.coldStart(false);
        assertThat(fails("BUFFERS!DO TOUR!PRINT QUEUE=A")).contains("5A}", "32 buffers", "DOMGR", "Cannot route");
    }

    @Test
    void bundlesAndModulesAddUp() {
        assertThat(generate("\uFEFFstdsingl.rel ; base\rspoolr,", "").modules())
                .isEqualTo(generate("STDSPOOL", "").modules())
                .contains(SystemModule.SPOOLR)
                .doesNotContain(SystemModule.SLVMGR);
    }

    @Test
    void readsEveryKindOfValue() {
        Configuration made = generate("STDMASTR", """
            atnchr="^a" ; a comment
            \tDSPPAT + 0A = 1, 02h 0x3
            QUEPTR = DSPPAT+0F
            LDCOLD = 0
            LDWARM = LDCOLD
            USRSOM = "Hi; it's ",“me”,0A0D, ; continued
                '"$'
            """);
        assertThat(made.value(Parameter.ATNCHR)).isEqualTo(1);
        assertThat(made.text(Parameter.DSPPAT).substring(9, 14)).isEqualTo("\n\1\2\3\16");
        assertThat(made.value(Parameter.QUEPTR)).isEqualTo(16);
        assertThat(made.value(Parameter.LDWARM)).isZero();
        assertThat(made.text(Parameter.USRSOM)).startsWith("Hi; it's me\r\n\"$");
    }

    @Test
    void theSymbolsShownAreAParFileForTheSameSystem() {
        assertThat(ok("GEN SINGLE B: ;M")).containsPattern("SPOOLR +present").containsPattern("SLVMGR +absent");
        ok("GEN SINGLE B: ;SL");
        Configuration again = generate("STDSPOOL", rig.printed('A'));
        for (Parameter parameter : Parameter.values()) {
            assertThat(again.text(parameter)).isEqualTo(read("B:SINGLE.SYS").text(parameter));
        }
    }

    @Test
    void reportsEveryMistakeWithItsLineAndWritesNothing() {
        rig.put("B:X.GEN", "CMDINT\nSPOOLER\n");
        rig.put("B:X.PAR", "NMBUF = 2\nNMBUFS = 100\n\nBUFSIZ = TWO\nNMBUFS 2\nUSRSOM = \"open\nEOPCHR =\n");
        assertThat(fails("GEN B:X"))
                .contains(
                        "X.GEN line 2: SPOOLER is not a system module",
                        "X.PAR line 1: NMBUF is not a parameter",
                        "line 2: NMBUFS has room for only 1 byte",
                        "line 4: TWO is neither",
                        "line 5: Write a patch",
                        "line 6: Cannot read",
                        "line 7: A value is missing",
                        "7 errors");
        assertThat(rig.names('B')).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "DOMGR,,needs CMDINT or AUTLOD",
        "CMDINT NETMGR,,NETMGR needs SLVMGR",
        "CMDINT,NMBUFS=1,out of range",
        "CMDINT,NMBUFS=40,more than 52K",
        "STDLOADR CMDINT,,stands alone",
        "STDLOADR,NMBUFS=2,no parameters",
        "; nothing,,names no module"
    })
    void refusesWhatCouldNotRun(String modules, String patches, String reason) {
        rig.put("B:X.GEN", modules);
        rig.put("B:X.PAR", patches == null ? "" : patches);
        byte[] before = rig.bytes("A:OSMASTER.SYS");
        assertThat(fails("GEN B:X A:OSMASTER.SYS")).contains(reason);
        assertThat(rig.bytes("A:OSMASTER.SYS")).isEqualTo(before);
    }

    @Test
    void theManualsCommandsAndPatchesWork() {
        ManualPage page = new ManualPage("gen.md");
        List<String> commands = page.matches("(?m)^\\| `(GEN [^`]+)`");
        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command -> assertThat(ok(command)).contains("written"));
        rig.put("A:MULTI.PAR", page.indented("Patches").get(0));
        ok("GEN MULTI OSMASTER.SYS");
        rig.workstation.coldStart(false);
        Rig.Running console = rig.start(null).shows("Accounts office\nBack up on Fridays.");
        assertThat(console.enter("BUFFERS\\PRINTER B")).contains("32 buffers", "Printer B prints from queue A");
    }
}
