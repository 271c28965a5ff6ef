package turbodos.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One job on paper. Lines only grow in number, and all but the one under the print head are final. */
public final class Printout {
    public static final int NARROW = 80;
    public static final int WIDE = 132;

    private final Platen platen = new Platen();
    private final Carriage carriage = platen.carriage;
    private final EpsonCodes codes = new EpsonCodes(platen);
    private boolean wideForOneLine;
    private int previous;

    /** Sets a whole job. */
    public static Printout of(byte[] data) {
        Printout printout = new Printout();
        printout.write(data, 0, data.length);
        return printout;
    }

    public void write(byte[] data, int from, int to) {
        for (int i = from; i < to; i++) {
            write(data[i]);
        }
    }

    public void write(int b) {
        int c = b & 0x7F;
        boolean afterEscape = previous == 0x1B;
        previous = 0;
        // ESC SO is another way to say SO.
        if (codes.accept(b & 0xFF) && !(afterEscape && c == 0x0E)) {
            return;
        }
        previous = c;
        switch (c) {
            case '\b' -> carriage.column = Math.max(0, carriage.column - 1);
            case '\t' -> carriage.column = Math.min(WIDE, codes.tabAfter(carriage.column));
            case '\n', 0x0B -> newLine();
            case '\f' -> {
                endWide();
                platen.formFeed();
            }
            case '\r' -> carriage.column = carriage.margin;
            case 0x0E -> {
                wideForOneLine = true;
                codes.ink(Ink.WIDE, true);
            }
            case 0x14 -> endWide();
            case 0x1B -> codes.begin();
            default -> {
                if (c >= ' ' && c < 0x7F) {
                    strike((char) c);
                }
            }
        }
    }

    /** How many lines the paper has moved past; these will not change again. */
    public int finishedLines() {
        return platen.lines.size();
    }

    /** The lines from that number on, ending with the one under the print head, which may be empty. */
    public List<PaperLine> linesFrom(int first) {
        List<PaperLine> lines = new ArrayList<>(platen.lines.subList(first, finishedLines()));
        lines.add(platen.current());
        return lines;
    }

    /** The pages, without the blank lines at the foot of each and without blank pages at the end. */
    public List<List<PaperLine>> pages() {
        List<List<PaperLine>> pages = new ArrayList<>();
        List<PaperLine> all = linesFrom(0);
        for (int i = 0; i < all.size(); i++) {
            PaperLine line = all.get(i);
            if (line.runs().isEmpty()) {
                continue;
            }
            while (pages.size() <= line.page()) {
                pages.add(List.of());
            }
            pages.set(line.page(), all.subList(i - line.row(), i + 1));
        }
        return pages;
    }

    /** The width of paper that the job needs: 80 columns, or 132. */
    public int columns() {
        return platen.widest() > NARROW ? WIDE : NARROW;
    }

    /** The job as plain text, with a form feed between pages. */
    public String text() {
        return pages().stream()
                .map(page -> page.stream().map(line -> line.text() + "\n").collect(Collectors.joining()))
                .collect(Collectors.joining("\f"));
    }

    private void strike(char c) {
        if (carriage.isFull()) {
            endWide();
            platen.feed(Math.max(Platen.LINE / 2, platen.spacing));
        }
        carriage.strike(c);
    }

    private void newLine() {
        endWide();
        platen.feed(platen.spacing);
        carriage.column = carriage.margin;
    }

    private void endWide() {
        if (wideForOneLine) {
            wideForOneLine = false;
            codes.ink(Ink.WIDE, false);
        }
    }
}
