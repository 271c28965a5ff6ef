package turbodos.paper;

import java.util.ArrayList;
import java.util.List;

/** Moves the paper: collects finished lines and counts them into pages. Distances are in 216ths of an inch. */
final class Platen {
    static final int INCH = 216;
    static final int LINE = INCH / 6;
    static final int PAGE = 11 * INCH;

    final Carriage carriage = new Carriage();
    final List<PaperLine> lines = new ArrayList<>();
    int spacing = LINE;
    int pageLength = PAGE;

    private int page;
    private int row;
    private int travelled;
    private int widest;
    private boolean afterFormFeed;

    PaperLine current() {
        return new PaperLine(page, row, carriage.runs());
    }

    int widest() {
        return Math.max(widest, carriage.length());
    }

    /** Less than half a line is the nudge of a second pass or a superscript, and stays on the same line. */
    void feed(int distance) {
        if (distance >= LINE / 2) {
            widest = widest();
            lines.add(current());
            carriage.clear();
            row++;
            afterFormFeed = false;
        }
        travelled += distance;
        if (travelled >= pageLength && row > 0 && carriage.length() == 0) {
            page++;
            row = 0;
            travelled = 0;
        }
    }

    /** A form feed on a fresh page wastes no sheet, unless it follows another. */
    void formFeed() {
        if (row > 0 || carriage.length() > 0 || afterFormFeed) {
            int ending = page;
            while (page == ending) {
                feed(LINE);
            }
        }
        carriage.clear();
        afterFormFeed = true;
    }
}
