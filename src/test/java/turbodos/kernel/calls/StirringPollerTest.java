package turbodos.kernel.calls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;

/** Programs that do a good deal of arithmetic on a few bytes between polls: at a prompt, or really computing. */
class StirringPollerTest extends CommandBench {
    private static final String LOOP = """
    more: ld b,200
    stir: ld hl,(seed)
     inc hl
     ld (seed),hl
     djnz stir
     ld hl,(seed+2)
     inc hl
     ld (seed+2),hl
     ld a,h
     cp 10h
     ret z
     ld c,11
     call 5
     or a
     jr z,more
    """;
    private static final String DATA = "\n ret\nseed: dw 0,0\nline: db 20,0\n ds 20";

    @ParameterizedTest
    @ValueSource(strings = {" ld de,line\n ld c,10\n call 5", " call 0FF09h\n ld c,a\n call 0FF0Ch"})
    void oneThatWouldEchoAKeyGetsWhatIsPasted(String input) {
        rig.assemble("A:P.COM", LOOP + input + DATA);
        assertThat(rig.run("P", "#\n").console()).contains("#");
    }

    @Test
    void oneThatWouldSwallowAKeyIsLeftToWork() {
        rig.assemble("A:P.COM", LOOP + " ld c,1\n call 5\n jr more" + DATA);
        assertThat(rig.run(null, "P\nDATE\n").console()).contains("1981");
    }
}
