package turbodos.kernel.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.Processor;
import turbodos.kernel.Puppet;

/** Functions 121 to 126. */
class ProcessCallsTest extends CommandBench {
    @Test
    void processesTakeTurnsAndPassMessagesInOrder() {
        rig.assemble("A:P.COM", """
     ld de,child
     ld hl,2000h
     ld c,126
     call 5
    more: ld de,node
     ld c,121
     call 5
     inc hl
     inc hl
     ld e,(hl)
     push de
     ld c,2
     call 5
     pop de
     ld a,e
     cp 'c'
     jr nz,more
     ret
    child: ld hl,one
     call send
     ld hl,two
     call send
     ld de,3
     ld c,125
     call 5
     ld hl,three
     call send
    idle: ld de,0
     ld c,125
     call 5
     jr idle
    send: ld de,node
     ld c,122
     jp 5
    node: dw 0,0
    one: db 0,0,'a'
    two: db 0,0,'b'
    three: db 0,0,'c'
    """);
        assertThat(lines("P")).containsExactly("abc");
    }

    @Test
    void aDelayLastsItsTicks() {
        Puppet z80 = new Puppet(rig);
        long before = rig.time.nanos();
        z80.call(125, 90);
        assertThat(Duration.ofNanos(rig.time.nanos() - before))
                .isBetween(Duration.ofMillis(1499), Duration.ofMillis(1501));
    }

    @Test
    void allocatedMemoryComesOffTheTopOfTheTpa() {
        Puppet z80 = new Puppet(rig);
        int top = z80.word(6);
        int address = z80.call(124, 0x1000, 0).hl();
        assertThat(address).isBetween(z80.word(6) + 3, top - 0x1000);
        assertThat(z80.call(124, 0xF000)).isEqualTo(0xFF);
        assertThat(z80.call(123, address)).isZero();
        assertThat(z80.call(123, address)).as("freed twice").isEqualTo(0xFF);
        assertThat(z80.call(124, 0x1000, 0).hl()).isEqualTo(address);
    }

    @Test
    void aWaitForAMessageEndsOnAbort() {
        Puppet z80 = new Puppet(rig);
        z80.begin(121, z80.place(new byte[4]));
        z80.running.slave().abort();
        assertThat(z80.running.end().outcome()).isEqualTo(Processor.Outcome.FAILED);
    }
}
