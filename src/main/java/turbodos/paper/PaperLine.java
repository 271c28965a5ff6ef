package turbodos.paper;

import java.util.List;
import java.util.stream.Collectors;

/** One line of paper; its page and its row on that page count from 0. */
public record PaperLine(int page, int row, List<InkRun> runs) {
    public String text() {
        return runs.stream().map(InkRun::text).collect(Collectors.joining());
    }
}
