package turbodos.kernel.volume;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;

/** An FCB shows its extent's block numbers, as under CP/M. */
class FcbBlocksTest extends CommandBench {
    private static final String PROBE = """
   ld de,5ch
   ld c,15
   call 5
   call show
   ld hl,%d
   ld (7dh),hl
   ld de,5ch
   ld c,33
   call 5
  show: ld hl,6ch
  next: push hl
   ld a,(hl)
   add a,'0'
   ld e,a
   ld c,6
   call 5
   pop hl
   inc hl
   ld a,l
   cp 7ch
   jr nz,next
   ret
  """;

    @Test
    void afterAnOpenAndAfterAMoveToAnotherEntry() {
        rig.blank('C', "ibm-3740");
        rig.put("C:DATA", noise(19));
        rig.assemble("B:PROBE.COM", PROBE.formatted(130));
        assertThat(ok("B:PROBE C:DATA")).contains("23456789:;<=>?@A" + "BCD0000000000000");
    }

    @Test
    void aFolderMakesThemUpAndAnExtentThatIsNotThereHasNone() throws IOException {
        insertFolder('C');
        rig.put("C:DATA", noise(19));
        rig.assemble("B:PROBE.COM", PROBE.formatted(5000));
        assertThat(ok("B:PROBE C:DATA")).contains("@0A0000000000000" + "0000000000000000");
    }
}
