package turbodos.ui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.feather.Feather;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Notices;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.theme.Theme;
import turbodos.z80.asm.AssemblyError;

/** One file in a window of its own. */
final class EditorWindow {
    private static final String SAVE = "Save";
    private final Workbench workbench;
    private final Editors editors;
    private final DiskFile file;
    private final String reference;
    private final Stage stage;
    private final SourceArea area;
    private final Label status = Widgets.label("", "muted");
    private final TextField find = new TextField();
    private final ListView<AssemblyError> errors = new ListView<>();
    private final DraftKeeper keeper;
    private Document document;
    /** The digest of the file as it was read or last saved, to notice when somebody else has written it. */
    private String onDisk;

    EditorWindow(
            Workbench workbench,
            Editors editors,
            DiskFile file,
            String reference,
            Optional<byte[]> bytes,
            Document document,
            Optional<Draft> draft) {
        this.workbench = workbench;
        this.editors = editors;
        this.file = file;
        this.reference = reference;
        this.document = document;
        onDisk = draft.map(Draft::base).orElseGet(() -> Draft.digest(bytes));
        keeper = new DraftKeeper(
                workbench,
                draft.map(Draft::path)
                        .orElseGet(() -> Draft.place(workbench.workstation().home())),
                this::unsaved);
        boolean text = document.kind() != Document.Kind.BINARY;
        area = new SourceArea(document.text(), text ? Syntax.of(file.id().name()) : Syntax.PLAIN, text);
        area.setEditable(document.kind() == Document.Kind.PLAIN);
        area.setAccessibleText("Text of " + reference);
        area.getUndoManager().mark();
        BorderPane root = Widgets.styled(new BorderPane(new VirtualizedScrollPane<>(area)), "editor");
        root.getStylesheets()
                .add(requireNonNull(EditorWindow.class.getResource("editor.css"))
                        .toExternalForm());
        stage = workbench.dialogs().window(reference, root, 800, 600);
        root.setTop(new VBox(toolbar(), caution()));
        root.setBottom(new VBox(errorList(), statusBar()));
        area.getUndoManager().atMarkedPositionProperty().addListener((property, was, now) -> entitle());
        stage.setOnCloseRequest(request -> {
            request.consume();
            close();
        });
        stage.setOnHidden(event -> editors.closed(file));
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        area.plainTextChanges().subscribe(change -> keeper.changed());
        draft.ifPresent(this::recover);
    }

    private void recover(Draft draft) {
        area.setEditable(true);
        area.replaceText(draft.text());
        area.moveTo(0);
        status.setText("This is your unsaved text from last time. Undo shows the file as it is on the disk.");
    }

    private Optional<Draft> unsaved(Path place) {
        return changed()
                ? Optional.of(new Draft(place, file.disk(), file.id().toString(), onDisk, area.getText()))
                : Optional.empty();
    }

    private void leave() {
        keeper.end();
        stage.close();
    }

    void show() {
        stage.show();
        stage.setIconified(false);
        stage.toFront();
        area.requestFocus();
    }

    private void press(KeyEvent key) {
        Map<String, Runnable> keys = Map.of(
                "Shortcut+S",
                () -> save(() -> {}),
                "F5",
                this::run,
                "Shortcut+F",
                find::requestFocus,
                "F3",
                this::findNext,
                "F4",
                this::nextError,
                "Shortcut+W",
                this::close);
        keys.forEach((name, action) -> {
            if (KeyCombination.valueOf(name).match(key)) {
                key.consume();
                action.run();
            }
        });
    }

    private Node toolbar() {
        Button save = Widgets.button(SAVE, Feather.SAVE, () -> save(() -> {}));
        save.disableProperty().bind(area.editableProperty().not());
        Button run = Widgets.button(
                Launching.assembles(file.id().name()) ? "Assemble and run  F5" : "Run  F5", Feather.PLAY, this::run);
        Widgets.show(run, runnable());
        Button export = Widgets.tool(
                Feather.DOWNLOAD,
                "Save this text on the host",
                () -> workbench
                        .dialogs()
                        .saveFile("Save on the host", HostNames.of(file.id().name()), target -> {
                            byte[] bytes = area.getText().getBytes(UTF_8);
                            workbench
                                    .tasks()
                                    .call(
                                            "Could not save",
                                            () -> HostFile.save(target, out -> out.write(bytes)),
                                            saved -> status.setText("Saved as " + saved));
                        }));
        find.setPromptText("Find");
        find.setAccessibleText("Find");
        find.setOnAction(event -> findNext());
        find.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                area.requestFocus();
            }
        });
        return Widgets.styled(Widgets.row(6, save, run, export, Widgets.spacer(), find), "editor-bar");
    }

    private Node caution() {
        Label words = new Label(document.kind().caution, Theme.icon(Feather.INFO));
        words.setWrapText(true);
        Button edit = Widgets.button("Edit as plain text", null, () -> {
            area.setEditable(true);
            area.requestFocus();
        });
        Widgets.show(edit, document.kind() != Document.Kind.BINARY);
        HBox banner = Widgets.styled(Widgets.row(10, words, Widgets.spacer(), edit), "editor-bar", "caution");
        area.editableProperty().subscribe(editable -> Widgets.show(banner, !editable));
        return banner;
    }

    private Node errorList() {
        errors.setId("errors");
        errors.getStyleClass().add("mono");
        errors.setAccessibleText("Errors");
        errors.setPrefHeight(96);
        errors.setOnMouseClicked(mouse -> goToError());
        errors.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                goToError();
            }
        });
        Widgets.show(errors, false);
        return errors;
    }

    private Node statusBar() {
        Label place = Widgets.label("", "muted", "mono");
        place.setMinWidth(Region.USE_PREF_SIZE);
        area.caretPositionProperty()
                .subscribe(at -> place.setText(
                        "Line " + (area.getCurrentParagraph() + 1) + ", column " + (area.getCaretColumn() + 1)));
        status.setId("editor-status");
        status.setWrapText(true);
        return Widgets.styled(Widgets.row(12, status, Widgets.spacer(), place), "editor-bar");
    }

    private boolean changed() {
        return !area.getUndoManager().isAtMarkedPosition();
    }

    private boolean runnable() {
        return document.kind() != Document.Kind.BINARY
                && (Launching.assembles(file.id().name())
                        || Launching.runs(file.id().name()));
    }

    private void entitle() {
        stage.setTitle(reference + (changed() ? " (not saved)" : "") + " - TurboDOS");
    }

    private void findNext() {
        status.setText(area.find(find.getText()) ? "" : "There is no " + find.getText() + " in this file.");
    }

    private void close() {
        if (!changed()) {
            leave();
            return;
        }
        stage.requestFocus();
        workbench
                .dialogs()
                .choose(
                        "Save " + reference + "?",
                        "It has changes that are not on the disk.",
                        List.of(SAVE, "Discard changes"),
                        answer -> {
                            if (answer.equals(SAVE)) {
                                save(this::leave);
                            } else {
                                leave();
                            }
                        });
    }

    private void save(Runnable then) {
        if (!area.isEditable()) {
            then.run();
            return;
        }
        String text = area.getText();
        document.objection(text)
                .ifPresentOrElse(
                        why -> workbench
                                .dialogs()
                                .confirm("Save " + reference + " as it is?", why, SAVE, () -> write(text, false, then)),
                        () -> write(text, false, then));
    }

    private void write(String text, boolean overwrite, Runnable then) {
        byte[] bytes = Document.encode(text);
        String expected = onDisk;
        request("Not saved. ", () -> {
            Optional<byte[]> present = overwrite ? Optional.empty() : file.read();
            if (present.isPresent()
                    && !Draft.digest(present).equals(expected)
                    && !Arrays.equals(present.get(), bytes)) {
                return () -> workbench
                        .dialogs()
                        .confirm(
                                "Overwrite " + reference + "?",
                                "It has changed on the disk since it was opened here.",
                                "Overwrite",
                                () -> write(text, true, then));
            }
            file.write(bytes);
            return () -> {
                onDisk = Draft.digest(Optional.of(bytes));
                keeper.changed();
                document = new Document(
                        Document.Kind.PLAIN, text, Document.of(bytes).unicode());
                if (area.getText().equals(text)) {
                    area.getUndoManager().mark();
                }
                status.setText("Saved, with CR LF line ends.");
                then.run();
            };
        });
    }

    private void run() {
        if (!runnable()) {
            return;
        }
        Runnable start = () -> request("Not run. ", () -> {
            List<AssemblyError> found = Launching.assembles(file.id().name())
                    ? file.errors(file.read().orElse(new byte[0]))
                    : List.of();
            Platform.runLater(() -> showErrors(found));
            if (found.isEmpty()) {
                Launching.run(workbench, file.drive(), file.id());
            }
            return () -> status.setText(
                    found.isEmpty()
                            ? "It runs at the console."
                            : Widgets.count(found.size(), "error") + ". F4 goes to the next.");
        });
        if (changed() || onDisk.isEmpty()) {
            save(start);
        } else {
            start.run();
        }
    }

    private void showErrors(List<AssemblyError> found) {
        errors.getItems().setAll(found);
        Widgets.show(errors, !found.isEmpty());
        errors.getSelectionModel().clearSelection();
        nextError();
    }

    private void nextError() {
        if (errors.getItems().isEmpty()) {
            return;
        }
        int next = (errors.getSelectionModel().getSelectedIndex() + 1)
                % errors.getItems().size();
        errors.getSelectionModel().select(next);
        errors.scrollTo(next);
        goToError();
    }

    private void goToError() {
        AssemblyError error = errors.getSelectionModel().getSelectedItem();
        if (error == null) {
            return;
        }
        if (error.file().equals(file.id().name().toString())) {
            area.goTo(error.line());
            return;
        }
        editors.open(() -> file.beside(error.file()).orElse(file), false, included -> {
            included.area.goTo(error.line());
            included.status.setText(error.toString());
        });
    }

    /** A failure is told in this window, which may be covering the main one. */
    private void request(String failed, Callable<Runnable> work) {
        workbench
                .tasks()
                .call(
                        reference,
                        () -> {
                            try {
                                return work.call();
                            } catch (IOException failure) {
                                workbench.notices().problem(reference, failed + Notices.explain(failure));
                                return () -> status.setText(failed + Notices.explain(failure));
                            }
                        },
                        Runnable::run);
    }
}
