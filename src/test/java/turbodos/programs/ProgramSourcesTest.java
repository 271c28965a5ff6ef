package turbodos.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramSourcesTest extends ProgramsBench {
    @Test
    void everySourceAssemblesOnTheMachineToItsProgramAndSymbols() {
        List<String> stems = rig.files('C').stream()
                .filter(file -> file.name().type().equals("Z80"))
                .map(file -> file.name().stem())
                .toList();
        assertThat(stems).contains("HELLO", "UPDATE");
        for (String stem : stems) {
            ok("ZASM C:" + stem + " B: ;S");
            assertThat(rig.bytes("B:" + stem + ".COM")).as(stem).isEqualTo(rig.bytes("C:" + stem + ".COM"));
            assertThat(rig.text("B:" + stem + ".SYM")).as(stem).isEqualTo(rig.text("C:" + stem + ".SYM"));
        }
    }

    @Test
    void helloCanBeChanged() {
        assertThat(lines("C:HELLO")).filteredOn("Hello from the Z80!"::equals).hasSize(3);
        rig.put("C:HELLO.Z80", rig.text("C:HELLO.Z80").replace("the Z80", "me"));
        assertThat(ok("ZASM C:HELLO ;S\\C:HELLO")).contains("Hello from me!");
    }
}
