package turbodos.kernel.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Function 10: a line with erasing and cancelling, and at the prompt with recall. */
final class LineEditor {
    private final Console console;

    LineEditor(Console console) {
        this.console = console;
    }

    /** A line being typed, and how many columns each character took. */
    private final class Line {
        final StringBuilder text = new StringBuilder();
        final Deque<Integer> widths = new ArrayDeque<>();

        void add(int key) {
            int before = console.column();
            if (key < ' ' && key != '\t') {
                console.print("^" + (char) (key + '@'));
            } else {
                console.write(key);
            }
            text.append((char) key);
            widths.push(console.column() - before);
        }

        void erase() {
            if (text.isEmpty()) {
                return;
            }
            text.setLength(text.length() - 1);
            console.print("\b \b".repeat(widths.pop()));
        }

        void replace(String other) {
            while (!text.isEmpty()) {
                erase();
            }
            other.chars().forEach(this::add);
        }
    }

    String read(int limit, List<String> history, boolean prompt) {
        Line line = new Line();
        int recalled = history.size();
        while (line.text.length() < limit) {
            int marked = prompt && !line.text.isEmpty() ? console.nextKeyOrReturn() : console.nextKey();
            int key = marked & 0xFF;
            if (prompt && marked != key) {
                int wanted = recalled + ((marked & KeyQueue.UP) != 0 ? -1 : (marked & KeyQueue.DOWN) != 0 ? 1 : 0);
                if (wanted != recalled && wanted >= 0 && wanted <= history.size()) {
                    recalled = wanted;
                    line.replace(recalled == history.size() ? "" : history.get(recalled));
                }
            } else if (key == '\r' || key == '\n') {
                break;
            } else if (key == '\b' || key == 0x7F) {
                line.erase();
            } else if (key == 'X' - '@' || key == 'U' - '@') {
                line.replace("");
            } else if (key == 'R' - '@') {
                line.replace(line.text.toString());
            } else if (key != 'C' - '@' && key != 0 && (!prompt || key >= ' ' || key == '\t')) {
                line.add(key);
            }
        }
        console.write('\r');
        return line.text.toString();
    }
}
