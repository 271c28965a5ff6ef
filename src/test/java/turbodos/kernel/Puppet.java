package turbodos.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.stream.IntStream;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileReference;
import turbodos.machine.Rig;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** A Z80 program on a slave that makes whatever call a test sends it, and reports the registers. */
public final class Puppet {
    public static final int DMA = 0x80;
    private static final String SOURCE = """
            ld sp,800h
    next:   call get
            ld b,a
            call word
            ld a,b
            cp 'C'
            jr z,invoke
            push af
            call get
            ld b,a
            pop af
            cp 'P'
            jr nz,peek
    poke:   call get
            ld (hl),a
            inc hl
            djnz poke
            jr next
    invoke: ld (target+1),hl
            call word
            push hl
            call word
            ex de,hl
            call word
            pop bc
    target: call 0
            ld (regs+1),bc
            ld (regs+3),de
            ld (regs+5),hl
            ld hl,regs
            ld (hl),a
            ld b,7
    peek:   ld a,1
            call put
    .byte:  ld a,(hl)
            rrca
            rrca
            rrca
            rrca
            call digit
            ld a,(hl)
            call digit
            inc hl
            djnz .byte
            ld a,2
            call put
            jr next
    word:   call get
            ld l,a
            call get
            ld h,a
            ret
    digit:  and 15
            add a,90h
            daa
            adc a,40h
            daa
    put:    exx
            ld c,a
            ld de,9
            jr bios
    get:    exx
            ld de,6
    bios:   ld hl,(1)
            add hl,de
            call .go
            exx
            ret
    .go:    jp (hl)
    regs:   ds 7
    """;

    /** The registers after a call. */
    public record Registers(int a, int bc, int de, int hl) {}

    public final Rig.Running running;
    private int seen;
    private int free = 0x1000;

    public Puppet(Rig rig) {
        install(rig);
        running = rig.start("PUPPET").idle();
    }

    /** Puts the program on A:, for every user. */
    public static void install(Rig rig) {
        if (!rig.names('A').contains("0:PUPPET.COM")) {
            rig.assemble("A:PUPPET.COM", SOURCE);
            Rig.unchecked(() -> {
                rig.workstation
                        .files()
                        .setAttributes(0, new FileId(0, FileName.of("PUPPET.COM")), Attribute.GLOBAL.bit());
                return null;
            });
        }
    }

    /** Starts a call to an address; {@link #result} waits for it. */
    public Puppet begin(int address, int bc, int de, int hl) {
        send('C', address, address >> 8, bc, bc >> 8, de, de >> 8, hl, hl >> 8);
        return this;
    }

    public Puppet begin(int function, int de) {
        return begin(5, function, de, 0);
    }

    public Registers result() {
        ByteBuffer bytes = ByteBuffer.wrap(answer()).order(ByteOrder.LITTLE_ENDIAN);
        return new Registers(bytes.get() & 0xFF, bytes.getChar(), bytes.getChar(), bytes.getChar());
    }

    /** Calls a function; its A. */
    public int call(int function, int de) {
        return begin(function, de).result().a();
    }

    public Registers call(int bc, int de, int hl) {
        return begin(5, bc, de, hl).result();
    }

    public Registers bios(int entry, int bc, int de) {
        return begin(word(1) - 3 + 3 * entry, bc, de, 0).result();
    }

    public void poke(int address, int... bytes) {
        send('P', address, address >> 8, bytes.length);
        send(bytes);
    }

    public byte[] peek(int address, int count) {
        send('D', address, address >> 8, count);
        return answer();
    }

    public int peek(int address) {
        return peek(address, 1)[0] & 0xFF;
    }

    public int word(int address) {
        return peek(address) | peek(address + 1) << 8;
    }

    /** Puts bytes in memory that is not yet used; their address. */
    public int place(byte[] bytes) {
        int address = free;
        free += bytes.length;
        poke(address, IntStream.range(0, bytes.length).map(i -> bytes[i]).toArray());
        return address;
    }

    /** Places text behind its length. */
    public int counted(String text) {
        return place(((char) text.length() + text).getBytes(ISO_8859_1));
    }

    /** The counted text at the DMA address. */
    public String countedText() {
        return new String(peek(DMA + 1, 127), 0, peek(DMA), ISO_8859_1);
    }

    /** Places a clean FCB for a reference such as {@code B:X.TXT}. */
    public int fcb(String reference) {
        FileReference file = FileReference.parse(reference).orElseThrow();
        return place(Fcb.of(file.drive(), file.name()).bytes());
    }

    public int open(String reference) {
        return succeeded(15, fcb(reference));
    }

    public int create(String reference) {
        return succeeded(22, fcb(reference));
    }

    /** Function 23, to a name exactly as given. */
    public int rename(String reference, String padded) {
        int fcb = fcb(reference);
        poke(fcb + Fcb.NEW_NAME, padded.chars().toArray());
        return call(23, fcb);
    }

    /** Sets an FCB's random record; the FCB. */
    public int at(int fcb, int record) {
        poke(fcb + Fcb.R0, record, record >> 8, record >> 16);
        return fcb;
    }

    /** Fills the record at the DMA address with text and then spaces. */
    public Puppet record(String text) {
        poke(DMA, (text + " ".repeat(128 - text.length())).chars().toArray());
        return this;
    }

    public String record() {
        return new String(peek(DMA, 128), ISO_8859_1).strip();
    }

    public void print(String text) {
        text.chars().forEach(c -> call(5, c));
    }

    /** Why the latest call was refused (function 78). */
    public String refusal() {
        call(78, 0);
        return countedText();
    }

    public Rig.Result exit() {
        return begin(0, 0).running.end();
    }

    private int succeeded(int function, int fcb) {
        assertThat(call(function, fcb)).isLessThan(4);
        return fcb;
    }

    private void send(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        running.slave().keyboard().feed(bytes);
    }

    private byte[] answer() {
        Rig.await(
                () -> running.since(seen).indexOf('\2') >= 0 || !running.slave().alive(), running::console);
        String text = running.since(seen);
        assertThat(text).contains("\2");
        seen += text.indexOf('\2') + 1;
        return HexFormat.of().parseHex(text, text.indexOf('\1') + 1, text.indexOf('\2'));
    }
}
