package turbodos.machine.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.machine.Rig;

class DebuggerTest {
    private static final String PROGRAM = """
        bdos equ 5
        cr equ 13
        start: ld sp,stack
         ld b,3
        again: call bump
        back: djnz again
        move: ld hl,name
         ld de,fcb+1
         ld bc,11
        block: ldir
        open: ld de,fcb
         ld c,15
         call bdos
        read: ld de,fcb
         ld c,20
         call bdos
        show: ld a,(count)
         add a,'0'
         ld e,a
        out1: ld c,2
         call bdos
         ld e,'!'
         ld c,2
         call bdos
        small: ld hl,cr
        done: jp 0
        bump: ld hl,count
        store: inc (hl)
         ret
        count: db 0
        name: db 'LETTER  TXT'
        fcb: db 2
         ds 35,0
         ds 32,0
        stack: db 0
        """;

    @TempDir
    Path home;

    private Rig rig;
    private Rig.Running console;
    private Debugger debugger;

    @BeforeEach
    void boot() {
        rig = new Rig(home);
        rig.put("B:LETTER.TXT", "Dear Ada");
        assemble("");
        console = rig.start(null).idle();
        debugger = new Debugger(console.slave(), rig.workstation.files());
        debugger.attach();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void tracesCallsInWordsWithTheirFcbs() {
        console.enter("B:P");
        List<TraceLine> trace = debugger.snapshot().trace();
        assertThat(trace)
                .map(TraceLine::words)
                .containsExactly(
                        "B:P starts",
                        "15 Open B:LETTER.TXT -> ok",
                        "20 Read B:LETTER.TXT record 0 -> ok",
                        "2 Console output \"3!\"",
                        "BIOS 1 Warm boot",
                        "B:P has ended");
        assertThat(trace.get(2).fcb().fields())
                .contains(new FcbView.Field("Name", "LETTER.TXT"), new FcbView.Field("Next record", "1 (CR 1)"));
        assertThat(trace)
                .filteredOn(line -> line.matches("2, open"))
                .map(line -> line.call().key())
                .containsExactly("15", "2");
    }

    @Test
    void tracesAndStopsTheFileCallsOfCommands() {
        debugger.stopAtStart(true);
        debugger.add(StopPoint.call("19 Delete"));
        DebugSnapshot stop = until(() -> console.type("DELETE B:LETTER.TXT\n"));
        assertThat(stop.reason()).isEqualTo("Before 19 Delete B:LETTER.TXT");
        assertThat(rig.names('B')).contains("0:LETTER.TXT");
        finish();
        assertThat(rig.names('B')).doesNotContain("0:LETTER.TXT");
        assertThat(debugger.snapshot().trace())
                .map(TraceLine::words)
                .startsWith("64 Run command DELETE B:LETTER.TXT")
                .contains("19 Delete B:LETTER.TXT -> ok");
    }

    @Test
    void stepsIntoOverAndOut() {
        debugger.stopAtStart(true);
        assertThat(place(() -> console.type("B:P\n"))).isEqualTo("START");
        until(debugger::step);
        assertThat(place(debugger::step)).isEqualTo("AGAIN");
        assertThat(place(debugger::step)).isEqualTo("BUMP");
        assertThat(place(debugger::stepOut)).isEqualTo("BACK");
        assertThat(place(debugger::stepOver)).isEqualTo("AGAIN");
        assertThat(place(debugger::stepOver)).isEqualTo("BACK");
        assertThat(place(() -> debugger.runTo(address("BLOCK")))).isEqualTo("BLOCK");
        assertThat(place(debugger::stepOver)).isEqualTo("OPEN");
        until(debugger::step);
        until(debugger::step);
        assertThat(place(debugger::step)).isEqualTo("0005");
        assertThat(place(debugger::step)).isEqualTo("READ");
        assertThat(finish()).contains("3!");
    }

    @Test
    void stepsOverARoutineThatReturnsBehindItsData() {
        rig.assemble("B:Q.COM", " call skip\n db 0ffh\n ret\nskip: ex (sp),hl\n inc hl\n ex (sp),hl\n ret\n");
        debugger.stopAtStart(true);
        until(() -> console.type("B:Q\n"));
        assertThat(until(debugger::stepOver).next()).isEqualTo(0x104);
    }

    @Test
    void aBreakpointFollowsItsSymbolToTheNextAssembly() {
        debugger.add(StopPoint.breakAt("block"));
        int first = until(() -> console.type("B:P\n")).next();
        finish();
        assemble(" nop\n");
        DebugSnapshot stop = until(() -> console.type("B:P\n"));
        assertThat(stop.next()).isEqualTo(first + 1);
        assertThat(stop.reason()).isEqualTo("Breakpoint at BLOCK");
        debugger.toggleBreakpoint(stop.next());
        assertThat(debugger.snapshot().points()).isEmpty();
    }

    @Test
    void editsOfMemoryAndRegistersReachTheProgram() {
        debugger.add(StopPoint.breakAt("SHOW"));
        debugger.add(StopPoint.breakAt("OUT1+5"));
        until(() -> console.type("B:P\n"));
        debugger.add(StopPoint.watch("COUNT"));
        debugger.poke(address("COUNT"), 7);
        assertThat(place(debugger::resume)).isEqualTo("OUT1+5");
        until(debugger::step);
        debugger.set(Register.DE, '?');
        assertThat(finish()).contains("7?");
    }

    @Test
    void watchpointsSeeTheProgramAndTheSystem() {
        debugger.add(StopPoint.watch("count"));
        assertThat(until(() -> console.type("B:P\n")).reason()).isEqualTo("COUNT changed from 00 to 01 at STORE");
        debugger.remove(StopPoint.watch("COUNT"));
        debugger.add(StopPoint.watch("FCB+20,1"));
        DebugSnapshot stop = until(debugger::resume);
        assertThat(stop.reason()).isEqualTo("FCB+20 changed from 00 to 01 in a system call");
        assertThat(stop.next()).isEqualTo(address("SHOW"));
    }

    @Test
    void anAccessPointSeesReadsToo() {
        debugger.add(StopPoint.access("NAME+A"));
        DebugSnapshot stop = until(() -> console.type("B:P\n"));
        assertThat(stop.next()).isEqualTo(address("BLOCK"));
        assertThat(stop.register(Register.BC)).isEqualTo(1);
        assertThat(stop.reason()).isEqualTo("The next instruction uses NAME+A");
    }

    @Test
    void aStopHoldsEveryProcessOfTheProgram() {
        rig.assemble(
                "B:TWO.COM",
                " ld de,child\n ld hl,4000h\n ld c,126\n call 5\nmain: call yield\n jr main\nchild: ld hl,3000h\n inc (hl)\n call yield\n jr child\nyield: ld de,0\n ld c,125\n jp 5\n");
        debugger.add(StopPoint.watch("3000"));
        int first = until(() -> console.type("B:TWO\n")).word(0x3000);
        assertThat(debugger.snapshot().register(Register.SP)).isEqualTo(0x3FFE);
        assertThat(until(debugger::stepOver).next()).isEqualTo(0x117);
        assertThat(until(debugger::resume).word(0x3000)).isEqualTo(first + 1);
        console.slave().abort();
        Rig.await(console.slave()::atPrompt, console::console);
    }

    @Test
    void breaksOnAnyCallAndShowsWhereItReturns() {
        debugger.add(StopPoint.call(StopPoint.ANY_CALL));
        assertThat(place(() -> console.type("B:P\n"))).isEqualTo("READ");
        assertThat(debugger.snapshot().call().fcb()).isNotNull();
        assertThat(until(debugger::resume).reason()).isEqualTo("Before 20 Read B:LETTER.TXT record 0");
    }

    @Test
    void listsCodeWithSymbolsInBothDirections() {
        debugger.stopAtStart(true);
        CodeListing listing = until(() -> console.type("B:P\n")).listing();
        CodeListing.Line again = listing.at(address("AGAIN"));
        assertThat(again.label() + " " + again.text()).isEqualTo("AGAIN CALL BUMP");
        assertThat(listing.before(again.next())).isEqualTo(again.address());
        assertThat(listing.at(listing.before(address("READ"))).text()).isEqualTo("CALL BDOS");
        assertThat(listing.at(address("SMALL")).text()).isEqualTo("LD HL,000DH");
    }

    @Test
    void attachesToABusyLoopAndLeavesNothingBehind() {
        debugger.detach();
        rig.assemble("B:SPIN.COM", " ld e,'*'\n ld c,2\n call 5\n jr $\n");
        console.type("B:SPIN\n").shows("*");
        debugger.attach();
        assertThat(until(debugger::pause).next()).isEqualTo(0x107);
        assertThat(rig.run("DIR B:").console()).contains("SPIN");
        debugger.detach();
        assertThat(console.slave().pace().probe()).isNull();
        long before = console.slave().pace().tStates();
        Rig.await(() -> console.slave().pace().tStates() > before, console::console);
    }

    @Test
    void anAbortOrAResetEndsAStoppedProgram() {
        debugger.stopAtStart(true);
        for (Runnable end : List.<Runnable>of(console.slave()::abort, console.slave()::reset)) {
            until(() -> console.type("B:P\n"));
            end.run();
            Rig.await(console.slave()::atPrompt, console::console);
            assertThat(debugger.snapshot().state()).isEqualTo(DebugSnapshot.State.NO_PROGRAM);
        }
    }

    @Test
    void pollsAreFoldedAndDoNotSplitARunOfCharacters() {
        rig.assemble(
                "B:POLL.COM",
                " ld b,3\nnext: push bc\n ld c,11\n call 5\n ld e,'x'\n ld c,2\n call 5\n pop bc\n djnz next\n ld c,10\n call 50h\n ld c,0\n jp 5\n");
        console.enter("B:POLL");
        assertThat(debugger.snapshot().trace())
                .map(TraceLine::words)
                .contains("2 Console output \"xxx\"", "11 Console status -> nothing yet (2 times)", "0 System reset")
                .anyMatch(words -> words.startsWith("84 Get date and time"));
    }

    @Test
    void badAddressesAreRefusedWithTheirForm() {
        for (String text : List.of("", "12345", "1G", "A B")) {
            assertThatThrownBy(() -> StopPoint.breakAt(text)).hasMessageContaining("LOOP+3");
        }
        assertThatThrownBy(() -> StopPoint.watch("100,0")).hasMessageContaining("from 1 to");
    }

    private void assemble(String first) {
        rig.put("B:P.ASM", " org 100h\n" + first + PROGRAM);
        Rig.Result result = rig.run("ZASM B:P.ASM ;S");
        assertThat(result.ok()).as(result.console()).isTrue();
    }

    private int address(String symbol) {
        return debugger.snapshot().resolve(symbol).orElseThrow();
    }

    private DebugSnapshot until(Runnable action) {
        long stops = debugger.snapshot().stops();
        action.run();
        Rig.await(() -> debugger.snapshot().stops() > stops, console::console);
        return debugger.snapshot();
    }

    private String place(Runnable action) {
        DebugSnapshot stop = until(action);
        return stop.symbols().describe(stop.next());
    }

    private String finish() {
        debugger.resume();
        return console.idle().console();
    }
}
