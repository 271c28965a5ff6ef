package turbodos.ui.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.TwoDimensional;

/** The text itself, with line numbers, colours and a way to find words. */
final class SourceArea extends CodeArea {
    private static final Pattern INDENT = Pattern.compile("^[ \\t]+");

    SourceArea(String text, Syntax syntax, boolean numbered) {
        replaceText(text);
        setStyleSpans(0, syntax.colour(text));
        getUndoManager().forgetHistory();
        moveTo(0);
        showParagraphAtTop(0);

        if (numbered) {
            setParagraphGraphicFactory(
                    LineNumberFactory.get(this, digits -> "%" + Math.max(3, digits) + "s", null, null));
        }
        // After the edit has run its course, since the area is not to be restyled from within one.
        plainTextChanges()
                .subscribe(change ->
                        Platform.runLater(() -> recolour(syntax, change.getPosition(), change.getInsertionEnd())));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && isEditable() && syntax != Syntax.PLAIN) {
                Matcher indent = INDENT.matcher(getText(getCurrentParagraph()).substring(0, getCaretColumn()));
                replaceSelection("\n" + (indent.find() ? indent.group() : ""));
                requestFollowCaret();
                key.consume();
            }
        });
    }

    /** Selects a line, counted from 1. */
    void goTo(int line) {
        int paragraph = Math.max(0, Math.min(line, getParagraphs().size()) - 1);
        selectRange(paragraph, getParagraphLength(paragraph), paragraph, 0);
        showParagraphAtTop(Math.max(0, paragraph - 5));
        requestFocus();
    }

    /** Selects the next place after the selection that has these words, in either case; false if none has. */
    boolean find(String words) {
        Matcher match = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(getText());
        if (!match.find(getSelection().getEnd()) && !match.find(0)) {
            return false;
        }
        selectRange(match.start(), match.end());
        requestFollowCaret();
        return true;
    }

    private void recolour(Syntax syntax, int from, int to) {
        int first = offsetToPosition(Math.min(from, getLength()), TwoDimensional.Bias.Forward)
                .getMajor();
        int last = offsetToPosition(Math.min(to, getLength()), TwoDimensional.Bias.Forward)
                .getMajor();
        setStyleSpans(first, 0, syntax.colour(getText(first, 0, last, getParagraphLength(last))));
    }
}
