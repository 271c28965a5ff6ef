package turbodos.ui.manual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import turbodos.ui.common.Widgets;

/** Turns Markdown into a column of nodes. */
final class MarkdownView {
    private static final Pattern INLINE =
            Pattern.compile("(`+)(.+?)\\1|\\*\\*(.+?)\\*\\*|(?<![\\w*])\\*(\\w[^*]*)\\*|!?\\[([^\\]]*)]\\(([^)]*)\\)");
    private static final Pattern ITEM = Pattern.compile("( *)([-*]|\\d+\\.) +(.*)");

    private final Consumer<String> follow;
    private final Deque<String> lines;

    private MarkdownView(String text, Consumer<String> follow) {
        this.follow = follow;
        lines = new ArrayDeque<>(text.lines().toList());
    }

    /** Links to other pages go to {@code follow}, by file name. */
    static VBox render(String text, Consumer<String> follow) {
        MarkdownView view = new MarkdownView(text.replaceAll("(?s)<!--.*?-->", ""), follow);
        VBox column = Widgets.styled(new VBox(), "manual-page");
        while (!view.lines.isEmpty()) {
            if (view.lines.getFirst().isBlank()) {
                view.lines.removeFirst();
            } else {
                column.getChildren().add(view.block());
            }
        }
        return column;
    }

    private Node block() {
        String line = lines.getFirst();
        if (line.startsWith("    ")) {
            return code(take(next -> next.startsWith("    ") || next.isBlank()));
        }
        if (line.startsWith("|")) {
            return table(take(next -> next.startsWith("|")));
        }
        lines.removeFirst();
        if (line.strip().startsWith("```")) {
            Node code = code(take(next -> !next.strip().startsWith("```")));
            lines.pollFirst();
            return code;
        }
        if (line.startsWith("#")) {
            return Widgets.styled(
                    inline(line.replaceFirst("#+ *", "")),
                    line.startsWith("###") ? "h3" : line.startsWith("##") ? "h2" : "h1");
        }
        String rest = take(next -> !next.isBlank()
                        && !next.strip().matches("(#|\\||```).*")
                        && !ITEM.matcher(next).matches())
                .stream()
                .map(next -> " " + next.strip())
                .collect(Collectors.joining());
        Matcher item = ITEM.matcher(line);
        if (!item.matches()) {
            return inline(line.strip() + rest);
        }
        Label bullet = Widgets.label(item.group(2).length() > 1 ? item.group(2) : "•", "muted");
        bullet.setMinWidth(20 + 8 * item.group(1).length());
        bullet.setAlignment(Pos.TOP_RIGHT);
        return new HBox(8, bullet, inline(item.group(3) + rest));
    }

    private List<String> take(Predicate<String> belongs) {
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && belongs.test(lines.getFirst())) {
            taken.add(lines.removeFirst());
        }
        return taken;
    }

    private static Node code(List<String> code) {
        return Widgets.styled(
                new TextFlow(new Text(String.join("\n", code).stripTrailing().stripIndent())), "code");
    }

    private Node table(List<String> rows) {
        GridPane grid = Widgets.styled(new GridPane(), "grid");
        List<Integer> longest = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).strip().split("(?<!\\\\)\\|", -1);
            for (int column = 0; column < cells.length - 2 && row != 1; column++) {
                String text = cells[column + 1].strip().replace("\\|", "|");
                grid.add(Widgets.styled(inline(text), row == 0 ? "head" : "entry"), column, row);
                if (longest.size() == column) {
                    longest.add(0);
                }
                longest.set(column, Math.max(longest.get(column), Math.min(60, text.length()) + 6));
            }
        }
        for (int length : longest) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0
                    * length
                    / longest.stream().mapToInt(Integer::intValue).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow inline(String text) {
        TextFlow flow = Widgets.styled(new TextFlow(), "prose");
        Matcher mark = INLINE.matcher(text);
        int done = 0;
        for (; mark.find(); done = mark.end()) {
            flow.getChildren().addAll(plain(text.substring(done, mark.start())), marked(mark));
        }
        flow.getChildren().add(plain(text.substring(done)));
        return flow;
    }

    private static Text plain(String text) {
        return new Text(text.replaceAll("\\\\(\\p{Punct})", "$1"));
    }

    private Node marked(Matcher mark) {
        if (mark.group(2) != null) {
            return Widgets.styled(new Text(mark.group(2)), "literal");
        }
        if (mark.group(5) == null) {
            return Widgets.styled(
                    new Text((mark.group(3) != null ? mark.group(3) : mark.group(4)).replace("`", "")), "strong");
        }
        String file = mark.group(6).replaceFirst("#.*", "");
        String words = mark.group(5).replace("`", "");
        if (!file.matches("[\\w-]+\\.md")) {
            return new Text(words);
        }
        Hyperlink link = new Hyperlink(words);
        link.setOnAction(event -> follow.accept(file));
        return link;
    }
}
