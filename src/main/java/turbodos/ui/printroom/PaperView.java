package turbodos.ui.printroom;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.text.TextFlow;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.TextExt;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.util.UndoUtils;
import turbodos.paper.Ink;
import turbodos.paper.InkRun;
import turbodos.paper.PaperLine;
import turbodos.paper.Printout;

/** A job on fanfold paper. A paragraph's style is its row on the page; a run's style is its inks. */
final class PaperView extends Region {
    private static final int SHEET = 66;
    private static final double SCROLL_BAR = 10;

    /** The lines of a job from some number on, ready to show. It can be made on any thread. */
    static final class Stretch {
        private final int first;
        private final int head;
        private final int columns;
        private final int pages;
        private final StyledDocument<Integer, String, Integer> document;

        Stretch(Printout printout, int first) {
            this.first = first;
            head = printout.finishedLines();
            columns = printout.columns();
            List<PaperLine> lines = printout.linesFrom(first);
            ReadOnlyStyledDocumentBuilder<Integer, String, Integer> builder =
                    new ReadOnlyStyledDocumentBuilder<>(SegmentOps.styledTextOps(), 0);
            for (PaperLine line : lines) {
                builder.addParagraph(segments(line.runs()), Integer.valueOf(line.row()));
            }
            PaperLine last = lines.get(lines.size() - 1);
            boolean untouched = last.row() == 0 && last.runs().isEmpty() && head > 0;
            pages = last.page() + (untouched ? 0 : 1);
            // The rest of the sheet is paper too.
            for (int row = last.row() + 1; row < (untouched ? 2 : SHEET); row++) {
                builder.addParagraph(segments(List.of()), Integer.valueOf(row));
            }
            document = builder.build();
        }

        int pages() {
            return pages;
        }

        private static List<StyledSegment<String, Integer>> segments(List<InkRun> runs) {
            if (runs.isEmpty()) {
                return List.of(new StyledSegment<>("", 0));
            }
            return runs.stream()
                    .map(run -> new StyledSegment<>(
                            run.has(Ink.WIDE) ? run.text().replaceAll("(.)", "$1 ") : run.text(), run.inks()))
                    .toList();
        }
    }

    private final ObjectProperty<Fanfold> paper = new SimpleObjectProperty<>(new Fanfold(Printout.NARROW, 0));
    private final StyledTextArea<Integer, Integer> area = new StyledTextArea<>(0, this::dressLine, 0, this::dressRun);
    private final VirtualizedScrollPane<StyledTextArea<Integer, Integer>> scroller = new VirtualizedScrollPane<>(area);
    private int columns = Printout.NARROW;
    private int head;

    PaperView() {
        getStyleClass().add("well");
        area.getStyleClass().add("paper");
        area.setId("paper");
        area.setAccessibleText("Printed paper");
        area.setEditable(false);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setAutoScrollOnDragDesired(true);
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        getChildren().add(scroller);
        paper.subscribe(sheet -> area.setStyle("-fx-font-size: " + sheet.fontSize + "px;"));
    }

    /** Puts lines on the paper. With {@code follow} it moves up as they come, unless the reader has scrolled away. */
    void show(Stretch stretch, boolean follow) {
        boolean fresh = stretch.first == 0 && (!follow || stretch.head < head);
        boolean watching = fresh
                || stretch.first == 0
                || area.allParToVisibleParIndex(
                                Math.min(head, area.getParagraphs().size() - 1))
                        .isPresent();
        area.replace(area.getAbsolutePosition(stretch.first, 0), area.getLength(), stretch.document);
        head = stretch.head;
        if (columns != stretch.columns) {
            columns = stretch.columns;
            requestLayout();
        }
        if (!follow) {
            area.moveTo(0);
            area.showParagraphAtTop(0);
        } else if (watching) {
            area.showParagraphAtTop(
                    Math.max(0, head + 3 - (int) (getHeight() / paper.get().lineHeight())));
        }
    }

    /** Selects the first place where some text is printed, and brings it into view. */
    void reveal(String words) {
        String wanted = words.toLowerCase(Locale.ROOT);
        int number = 0;
        for (Paragraph<Integer, String, Integer> line :
                area.getContent().snapshot().getParagraphs()) {
            int at = line.getText().toLowerCase(Locale.ROOT).indexOf(wanted);
            if (at >= 0) {
                area.selectRange(number, at, number, at + wanted.length());
                area.showParagraphAtTop(Math.max(0, number - 3));
                return;
            }
            number++;
        }
    }

    @Override
    protected void layoutChildren() {
        Fanfold fitting = new Fanfold(columns, getWidth() - SCROLL_BAR - 4);
        if (fitting.width != paper.get().width) {
            paper.set(fitting);
        }
        double width = Math.min(getWidth(), fitting.width + SCROLL_BAR);
        // At a fractional scale, rounding alone would bring up the second scroll bar.
        scroller.setHbarPolicy(
                width < fitting.width + SCROLL_BAR
                        ? ScrollPane.ScrollBarPolicy.AS_NEEDED
                        : ScrollPane.ScrollBarPolicy.NEVER);
        scroller.resizeRelocate(snapPositionX((getWidth() - width) / 2), 0, width, getHeight());
    }

    @Override
    protected double computePrefWidth(double height) {
        return 480;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 160;
    }

    private void dressLine(TextFlow line, Integer row) {
        ObservableValue<Fanfold> sheet = paper.when(line.sceneProperty().isNotNull());
        line.backgroundProperty().bind(sheet.map(fanfold -> fanfold.background(row)));
        line.paddingProperty().bind(sheet.map(fanfold -> fanfold.padding));
        line.prefWidthProperty().bind(sheet.map(fanfold -> fanfold.width));
        line.prefHeightProperty().bind(sheet.map(Fanfold::lineHeight));
    }

    private void dressRun(TextExt text, Integer inks) {
        InkRun run = new InkRun("", inks);
        for (Ink ink : Ink.values()) {
            if (run.has(ink)) {
                text.getStyleClass().add("ink-" + ink.name().toLowerCase(Locale.ROOT));
            }
        }
    }
}
