package turbodos.paper;

import java.util.ArrayList;
import java.util.List;

/** The line under the print head, where a second strike combines with the first. */
final class Carriage {
    int column;
    int margin;
    int inks;

    private final char[] characters = new char[Printout.WIDE];
    private final int[] struck = new int[Printout.WIDE];
    private int length;

    int length() {
        return length;
    }

    boolean isFull() {
        return column + width(inks) > characters.length;
    }

    void strike(char c) {
        int end = column + width(inks);
        if (c != ' ' || (inks & Ink.UNDERLINE.bit()) != 0) {
            for (; length < end; length++) {
                characters[length] = ' ';
                struck[length] = 0;
            }
            combine(c);
        }
        column = end;
    }

    void clear() {
        length = 0;
        column = margin;
    }

    List<InkRun> runs() {
        List<InkRun> runs = new ArrayList<>();
        for (int at = 0; at < length; ) {
            int style = struck[at];
            StringBuilder text = new StringBuilder();
            for (; at < length && struck[at] == style; at += width(style)) {
                text.append(characters[at]);
            }
            runs.add(new InkRun(text.toString(), style));
        }
        return List.copyOf(runs);
    }

    private void combine(char c) {
        char old = characters[column];
        struck[column] |= inks;
        if (c == ' ') {
            return;
        }
        if (old == ' ') {
            characters[column] = c;
        } else if (old == c) {
            struck[column] |= Ink.BOLD.bit();
        } else if (c == '_') {
            struck[column] |= Ink.UNDERLINE.bit();
        } else if (c == '-' && old != '_') {
            struck[column] |= Ink.STRIKE.bit();
        } else {
            characters[column] = c;
            struck[column] |= old == '_' ? Ink.UNDERLINE.bit() : old == '-' ? Ink.STRIKE.bit() : 0;
        }
    }

    private static int width(int style) {
        return (style & Ink.WIDE.bit()) != 0 ? 2 : 1;
    }
}
