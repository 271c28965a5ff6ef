package turbodos.ui.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.machine.Seat;
import turbodos.machine.debug.TraceLine;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.terminal.TerminalType;
import turbodos.text.TextFile;
import turbodos.ui.WindowRig;
import turbodos.z80.Z80;

class DebuggerPaneTest extends WindowRig {
    private static final String SOURCE = """
         org 100h
        start: ld de,5ch
         ld c,15
         call 5
        load: ld a,(letter)
         ld e,a
        show: ld c,2
         call 5
         ld hl,letter
         inc (hl)
         ret
        letter: db 'a'
        """;

    @BeforeEach
    void assembleAndOpen() throws IOException {
        workstation.files().write(0, new FileId(0, FileName.of("P.Z80")), TextFile.encode(SOURCE));
        enter("ZASM P ;S");
        interact(() -> workbench.goTo("debugger"));
        await(() -> workbench.seat().processor().pace().probe() != null);
    }

    @Test
    void stopsAtTheStartAndEditsReachTheProgram() {
        start("P READ.ME");
        awaitWords("At the first instruction");
        pressButton("Memory");
        commit("Show the memory at an address, a symbol or a register", "letter");
        type(KeyCode.DIGIT4, KeyCode.DIGIT0);
        await(() -> cpu().memory()[0x116] == 0x40);
        commit("Show the code at an address, a symbol or a register", "show");
        type(KeyCode.F9);
        type(KeyCode.F5);
        awaitWords("Breakpoint at SHOW");
        assertThat(cpu().de() & 0xFF).isEqualTo('@');
        commit("Register DE", "23");
        await(() -> cpu().de() == '#');
        int flags = cpu().f();
        pressButton("Carry flag");
        await(() -> cpu().f() == (flags ^ 1));
        pressButton("Step (F8)");
        awaitWords("Stepped");
        assertThat(cpu().pc()).isEqualTo(0x10E);
        pressButton("Step over (F12)");
        awaitScreen("#");
        await(() -> cpu().pc() == 0x111);
    }

    @Test
    void tracesFiltersAndBreaksOnACall() {
        pressButton("Stop each program at its first instruction");
        enter("P READ.ME");
        ListView<TraceLine> trace = named("Trace of system calls");
        TextField filter = named("Filter the calls by words or numbers, with commas between");
        interact(() -> filter.setText("read.me"));
        await(() ->
                trace.getItems().stream().map(TraceLine::words).toList().equals(List.of("15 Open A:READ.ME -> ok")));
        interact(() -> {
            trace.getSelectionModel().select(0);
            trace.getContextMenu().getItems().get(0).fire();
        });
        pressButton("Stop points");
        awaitWords("Call   15 Open");
        start("P NONE.TXT");
        awaitWords("Before 15 Open A:NONE.TXT");
        pressButton("FCB");
        awaitWords("Name           NONE.TXT");
        assertThat(cpu().bc() & 0xFF).isEqualTo(15);
    }

    @Test
    void aWatchpointStopsAndClosingLetsTheProgramGo() {
        pressButton("Stop each program at its first instruction");
        pressButton("Stop points");
        TextField address =
                named("Address or symbol of a new stop point; to watch several bytes, add a comma and their number");
        interact(() -> address.setText("12345"));
        pressButton("Watch");
        await(() -> workbench.notices().history().toString().contains("is no address"));
        interact(() -> address.setText("letter"));
        pressButton("Watch");
        awaitWords("Watch  LETTER");
        start("P");
        awaitWords("LETTER changed from 61 to 62");
        pressButton("Enlarge the console");
        awaitWords("Stopped in the debugger");
        menu("View", "Debugger");
        awaitPrompt();
        assertThat(workbench.seat().processor().pace().probe()).isNull();
    }

    @Test
    void anyOtherSlaveCanBeChosen() throws IOException {
        Seat other = workstation.addSeat(TerminalType.MIXED);
        await(other.processor()::atPrompt);
        pressButton("Choose the slave to debug");
        interact(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .toList()
                .forEach(menu -> {
                    menu.getItems().get(1).fire();
                    menu.hide();
                }));
        await(() -> other.processor().pace().probe() != null);
        other.paste("P\r");
        awaitWords("At the first instruction");
        enter("P");
        assertThat(other.processor().pace().program().pc()).isEqualTo(0x100);
        other.close();
        await(() -> workbench.seat().processor().pace().probe() != null);
    }

    private Z80 cpu() {
        return workbench.seat().processor().pace().program();
    }

    private void commit(String name, String text) {
        TextField field = named(name);
        interact(() -> {
            field.setText(text);
            field.fireEvent(new javafx.event.ActionEvent());
        });
    }
}
