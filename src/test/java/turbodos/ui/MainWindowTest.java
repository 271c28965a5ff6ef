package turbodos.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;
import turbodos.machine.Rig;
import turbodos.machine.starter.Starter;
import turbodos.ui.common.Notices;

class MainWindowTest extends WindowRig {
    /** Writes a record to NOTE.TXT on the current drive. */
    private static final String WRITE = """
         ld c,22
         call file
         ld de,text
         ld c,26
         call 5
         ld c,21
         call file
         jr then
        file: ld de,fcb
         jp 5
        fcb: db 0,'NOTE    TXT'
         ds 24
        text: db 'Dear reader',13,10,26
        """;

    @Test
    void opensAtThePromptWithAllPanesAndTheKeyboardOnTheConsole() {
        assertThat(stage.getTitle()).contains("TurboDOS");
        assertThat(screen()).contains("0A}");
        write("dir", 0).type(KeyCode.ENTER);
        awaitScreen("BUFFERS");
        for (String pane : List.of("#console", "#drives", "#print", "#buffers")) {
            assertThat(fx(() -> stage.getScene().lookup(pane).getLayoutBounds().getHeight()))
                    .as(pane)
                    .isGreaterThan(150);
        }
        type(KeyCode.F1);
        awaitWindow("Manual");
        awaitWords("Using the window");
    }

    @Test
    void everyControlHasAName() {
        assertThat(fx(() -> stage.getScene().getRoot().lookupAll("*").stream()
                        .filter(node -> node instanceof Control control
                                && control.isFocusTraversable()
                                && NodeQueryUtils.isVisible().test(node)
                                && !(node.getParent() instanceof Control))
                        .filter(node -> !(node.queryAccessibleAttribute(AccessibleAttribute.TEXT) instanceof String text
                                        && !text.isBlank())
                                && node.getAccessibleText() == null)
                        .map(String::valueOf)
                        .toList()))
                .isEmpty();
    }

    @Test
    void theLayoutIsKeptAndTheConsoleComesBack() throws Exception {
        pressButton("Hide the print room");
        pressButton("Hide the console");
        restart();
        assertThat(lookup("#print").tryQuery()).isEmpty();
        assertThat(lookup("#console").tryQuery()).isEmpty();
        type(KeyCode.F2);
        write("user 2", 0).type(KeyCode.ENTER);
        awaitScreen("2A}");
    }

    @Test
    void damagedSettingsAreSetAsideWithANotice() throws Exception {
        closeWindow();
        Files.writeString(home().resolve("settings.properties"), "\\uZZ");
        openWindow();
        awaitWords("The settings were damaged");
    }

    @Test
    void aDiskFromALaterLaunchIsWrittenByTheTimeTheWindowCloses() throws Exception {
        Path image = Files.write(folder.resolve("letters.img"), Starter.WORK.image());
        window.receive(List.of(image));
        await(() -> workstation.drives().holder(image).equals(Optional.of(4))
                && workstation.drives().views().get(4).lockedBy().isEmpty());
        install(
                "NOTE",
                WRITE + "then: ld c,16\n call file\n ld de,done\n ld c,9\n call 5\nspin: jr spin\ndone: db 'saved$'\n");
        start("E:\\A:NOTE");
        awaitScreen("saved");
        menu("Machine", "Quit");
        await(() -> !stage.isShowing());
        try (Rig other = new Rig(folder.resolve("other"))) {
            other.workstation
                    .drives()
                    .insert(
                            1,
                            Files.copy(image, folder.resolve("copy.img")),
                            Starter.WORK.layout().name(),
                            false);
            assertThat(other.text("B:NOTE.TXT")).startsWith("Dear reader");
        }
    }

    @Test
    void quittingAsksWhileAFileIsOpenForWriting() throws IOException {
        install("NOTE", WRITE + "then: ld c,1\n jp 5\n");
        start("NOTE");
        await(() -> workbench.seat().processor().idle()
                && !workbench.seat().processor().atPrompt());
        menu("Machine", "Quit");
        awaitWords("NOTE.TXT open for writing");
        pressButton("Cancel");
        assertThat(stage.isShowing()).isTrue();
        menu("Machine", "Quit");
        pressButton("Quit");
        await(() -> !stage.isShowing());
    }

    @Test
    void thePanesComeBackInProportionAfterOneWasEnlargedAndTheWindowResized() {
        double before = fx(() -> heightOf("#console"));
        pressButton("Enlarge the console");
        narrow(100);
        await(() -> heightOf("#console") < before);
        pressButton("Show all panes again");
        narrow(0);
        await(() -> Math.abs(heightOf("#console") - before) < 3);
    }

    @Test
    void inANarrowWindowTheDebuggerAndTheDriveBayTakeTurns() {
        type(KeyCode.F7);
        await(() -> lookup("#debugger").tryQuery().isPresent()
                && lookup("#drives").tryQuery().isEmpty());
        pressButton("Hide the debugger");
        await(() -> lookup("#drives").tryQuery().isPresent());
    }

    @Test
    void noRequestForLayoutIsLeftStanding() {
        narrow(20);
        menu("Console", "Find in scrollback");
        write("tour", 0);
        enter("QUEUE READ.ME");
        awaitWords("1 page");
        await(() -> Stream.of(".terminals", "#print", "#jobs", "#drives", "#buffers")
                .flatMap(part ->
                        Stream.iterate((Parent) stage.getScene().lookup(part), Objects::nonNull, Parent::getParent))
                .noneMatch(Parent::isNeedsLayout));
    }

    /** Headless JavaFX cannot resize a window, so the room in it is changed. */
    private void narrow(double by) {
        interact(() -> ((Region) stage.getScene().getRoot()).setPadding(new Insets(by * 1.5, by, by * 1.5, by)));
    }

    @Test
    void quittingOffersACopyOfADiskThatCannotBeWritten() throws Exception {
        Path image = Files.write(folder.resolve("letters.img"), Starter.WORK.image());
        workstation.drives().insert(4, image, null, false);
        install("NOTE", WRITE + "then: ld c,1\n call 5\n ld c,21\n call file\nspin: jr spin\n");
        start("E:\\A:NOTE");
        await(() -> workbench.seat().processor().idle()
                && !workbench.seat().processor().atPrompt());
        workstation.drives().flush(4);
        Files.delete(image);
        workbench.seat().type(' ');
        await(() -> workbench.notices().history().stream().anyMatch(Notices.Notice::problem));
        menu("Machine", "Quit");
        awaitWords("letters.img has changes that cannot be written");
        assertThat(stage.isShowing()).isTrue();
        pressButton("Quit anyway");
        await(() -> !stage.isShowing());
        workstation.close();
        try (Stream<Path> rescued = Files.walk(home().resolve("rescued"))) {
            assertThat(Files.readString(
                            rescued.filter(file -> file.endsWith("letters.img"))
                                    .findFirst()
                                    .orElseThrow(),
                            ISO_8859_1))
                    .contains("Dear reader");
        }
    }

    private double heightOf(String pane) {
        return stage.getScene().lookup(pane).getLayoutBounds().getHeight();
    }
}
