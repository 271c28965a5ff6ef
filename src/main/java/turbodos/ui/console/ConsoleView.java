package turbodos.ui.console;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import turbodos.machine.Seat;
import turbodos.terminal.ScreenSnapshot;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** One terminal: its screen and keyboard, the clipboard, and the tags that say when it is not simply live. */
final class ConsoleView extends StackPane {
    private static final int PAGE = ScreenSnapshot.ROWS - 1;
    private static final int BELL_MILLIS = 700;
    private static final int POLL_MILLIS = 100;
    final Seat seat;
    final CrtView crt;
    final ObjectProperty<TerminalType> type;
    private final Workbench workbench;
    private final Keyboard keyboard;
    private final ConsoleOptions options;
    private @Nullable SearchBar search;

    ConsoleView(Workbench workbench, Seat seat, ConsoleOptions options) {
        this.workbench = workbench;
        this.seat = seat;
        this.options = options;
        seat.speed(options.speed.get().megahertz);
        crt = new CrtView(seat.terminal(), options.look, workbench.frames());
        keyboard = new Keyboard(seat.terminal(), options);
        type = new SimpleObjectProperty<>(seat.terminal().type());
        type.addListener((property, old, make) -> {
            seat.terminal().setType(make);
            options.terminal.set(make);
        });
        Pointer.install(crt);
        DeadKeys.install(crt, text -> type(Keyboard.ascii(text)));
        crt.setOnKeyPressed(this::pressed);
        crt.setOnKeyTyped(key -> send(Keyboard.typed(key), key));
        crt.setOnMouseClicked(mouse -> {
            if (mouse.getButton() == MouseButton.MIDDLE) {
                paste();
            }
        });
        getChildren().add(crt);
        setMinSize(0, 0);
    }

    /** Apart from the constructor, since the first console is on the screen before any control exists. */
    void addTags() {
        Label bell = tag(Pos.TOP_LEFT);
        Label back = tag(Pos.BOTTOM_RIGHT);
        Label state = tag(Pos.BOTTOM_CENTER);
        crt.linesBack.subscribe(
                lines -> back.setText(lines.longValue() > 0 ? Widgets.count(lines.longValue(), "line") + " back" : ""));
        crt.bells.addListener((count, old, now) -> ring(bell));
        workbench.frames().watch(this, POLL_MILLIS, this::state, state::setText);
        getChildren().addAll(back, state, bell);
    }

    @Override
    public void requestFocus() {
        crt.requestFocus();
    }

    void type(String keys) {
        keys.chars().forEach(seat::type);
        follow();
    }

    void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(crt.viewport.text());
        Clipboard.getSystemClipboard().setContent(content);
        workbench.notices().status("Copied " + Widgets.count(content.getString().length(), "character") + ".");
    }

    void selectAll() {
        crt.viewport.selectAll();
        crt.wake();
    }

    void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isEmpty()) {
            workbench.notices().status("The clipboard holds no text.");
            return;
        }
        String plain = Keyboard.ascii(text);
        long replaced = questionMarks(plain) - questionMarks(text);
        if (replaced > 0) {
            workbench
                    .notices()
                    .info(
                            "The terminal has only ASCII",
                            Widgets.count(replaced, "character") + " of the paste became a question mark.");
        }
        seat.paste(plain);
        follow();
        workbench
                .tasks()
                .start(
                        "Pasting",
                        progress -> {
                            try {
                                while (seat.pasting() > 0 && seat.processor().alive()) {
                                    progress.accept(Math.max(0, 1 - (double) seat.pasting() / plain.length()));
                                    Thread.sleep(POLL_MILLIS);
                                }
                            } catch (InterruptedException | CancellationException cancelled) {
                                seat.cancelPaste();
                                throw cancelled;
                            }
                            return true;
                        },
                        done -> {});
    }

    void find() {
        if (search == null) {
            search = new SearchBar(crt);
            setAlignment(search, Pos.TOP_RIGHT);
            setMargin(search, new Insets(20));
            getChildren().add(search);
        }
        search.open();
    }

    void saveScreenshot() {
        crt.photograph()
                .ifPresent(image -> workbench
                        .dialogs()
                        .saveFile(
                                "Save a screenshot",
                                "screen.png",
                                file -> workbench
                                        .tasks()
                                        .call(
                                                "Could not save the screenshot",
                                                () -> HostFile.save(
                                                        file, out -> javax.imageio.ImageIO.write(image, "png", out)),
                                                saved -> workbench.notices().status("Saved " + saved + "."))));
    }

    private void pressed(KeyEvent key) {
        KeyCode code = key.getCode();
        if (code == KeyCode.PAUSE) {
            seat.attention();
        } else if (key.isShiftDown() && code == KeyCode.INSERT) {
            paste();
        } else if (key.isShiftDown() && (code == KeyCode.PAGE_UP || code == KeyCode.PAGE_DOWN)) {
            crt.viewport.scroll(code == KeyCode.PAGE_UP ? -PAGE : PAGE);
            crt.wake();
        } else if (code != KeyCode.ALT) {
            // Alt alone is swallowed: the menu bar would take the keyboard from one who types with Option or AltGr.
            Keyboard.Stroke stroke = keyboard.pressed(key);
            if (!stroke.cursorKey()) {
                send(stroke.bytes(), key);
                return;
            }
            seat.arrow(Keyboard.direction(key), stroke.bytes().getBytes(US_ASCII));
            follow();
        }
        key.consume();
    }

    private void send(String bytes, KeyEvent key) {
        if (!bytes.isEmpty()) {
            type(bytes);
            key.consume();
        }
    }

    private void follow() {
        crt.viewport.follow();
        crt.wake();
    }

    private String state() {
        if (!seat.processor().alive()) {
            return "This slave has stopped";
        }
        if (seat.suspended()) {
            return "Suspended: Ctrl-S resumes, Ctrl-C aborts";
        }
        if (seat.heldByDebugger()) {
            return "Stopped in the debugger: F7 goes there";
        }
        return workbench.workstation().buffers().paused() ? "Disk access is paused in the buffer inspector" : "";
    }

    private void ring(Label bell) {
        if (options.audibleBell.get()) {
            Beeper.beep();
        }
        if (bell.getText().isEmpty()) {
            bell.setText("Bell");
            workbench.frames().after(BELL_MILLIS, () -> bell.setText(""));
        }
    }

    private static long questionMarks(String text) {
        return text.chars().filter(c -> c == '?').count();
    }

    private static Label tag(Pos place) {
        Label tag = Widgets.label("", "screen-tag");
        tag.visibleProperty().bind(tag.textProperty().isNotEmpty());
        tag.setMouseTransparent(true);
        setAlignment(tag, place);
        setMargin(tag, new Insets(4, 28, 4, 28));
        return tag;
    }
}
