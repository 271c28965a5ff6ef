package turbodos.kernel.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.machine.Rig;

class AttentionTest extends CommandBench {
    private static final String ATTENTION = "\23";

    @BeforeEach
    void putPrograms() {
        rig.assemble("A:SPIN.COM", " ld de,t\n ld c,9\n call 5\n jr $\nt: db 'spinning$'");
    }

    @Test
    void controlCAbortsEvenABusyLoopWithAllThatIsPending() {
        rig.put("A:X.DO", "SPIN\\DATE\nDATE");
        Rig.Running console = rig.start(null)
                .idle()
                .type("DO X\\DATE\n")
                .shows("spinning")
                .type(ATTENTION)
                .shows("\7");
        assertThat(console.slave().signals().suspended()).isTrue();
        assertThat(console.type("\3").idle().console()).endsWith("spinning\7\n0A}");
    }

    @Test
    void whatIsTypedRightAfterAnAbortIsKept() {
        Rig.Running console = rig.start(null).idle();
        for (int round = 0; round < 200; round++) {
            assertThat(console.type("lost" + ATTENTION + "\3B:\n").idle().console())
                    .doesNotContain("<--")
                    .endsWith("}B:\n0B}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\21", "\36", "\23"})
    void resumes(String key) {
        Rig.Running console = rig.start(null).idle().type(ATTENTION + "x");
        assertThat(console.slave().signals().suspended())
                .as("another key only beeps")
                .isTrue();
        assertThat(console.type(key).enter("DATE")).contains("1981");
    }

    @Test
    void controlPEchoesToThePrinterAndControlLEndsTheJob() {
        Rig.Running console = rig.start(null).idle().type(ATTENTION + "\20");
        Rig.await(() -> !console.slave().signals().suspended(), console::console);
        console.enter("DATE");
        console.type(ATTENTION + "\20").enter("BUFFERS");
        console.type(ATTENTION + "\14");
        Rig.await(() -> rig.printed('A').endsWith("0A}"), () -> rig.printed('A'));
        assertThat(rig.printed('A')).contains("1981").doesNotContain("BUFFERS");
    }

    @Test
    void aProgramThatReadsRawOwnsControlSButNotTheButton() {
        Puppet z80 = new Puppet(rig);
        z80.begin(z80.word(1) + 6, 0, 0, 0).running.idle().type(ATTENTION);
        assertThat(z80.result().a()).isEqualTo(0x13);
        z80.running.slave().keyboard().attention();
        assertThat(z80.running.type("\3").end().ok()).isFalse();
    }

    @Test
    void aPasteIsHeldBackFromAProgramThatThrowsKeysAwayWhileItWorks() {
        rig.assemble("A:EAT.COM", """
     ld hl,2000h
    work: push hl
     ld e,0FFh
     ld c,6
     call 5
     pop hl
     ld b,200
    fill: inc (hl)
     djnz fill
     ld (hl),h
     inc hl
     ld a,h
     cp 40h
     jr nz,work
     ret
    """);
        assertThat(rig.run(null, "EAT\nDATE\n").console()).contains("1981");
    }
}
