package turbodos.ui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import turbodos.media.cpm.FileName;
import turbodos.z80.InstructionForm;

/** The colouring of a kind of file. Each line is coloured by itself, and a named group is a style class. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are unmodifiable.
enum Syntax {
    PLAIN(Set.of(), "(?!)"),
    Z80(
            Set.of("Z80", "ASM", "MAC", "INC", "LIB"),
            "(?<comment>;.*)|(?<text>\"[^\"]*\"?|(?<![\\w'])'[^']*'?)"
                    + "|(?<![\\w.$?@])(?:(?<label>[a-z_.?@][\\w.$?@]*:)"
                    + "|(?<keyword>" + mnemonics() + ")\\b"
                    + "|(?<directive>\\.?(?:org|equ|defl|aset|d[bwsmc]|def[bwsm]|if|ifn?def|ifn?b|else|endif|include|incbin|macro|endm|exitm|local|rept|irpc?|end))\\b"
                    + "|(?<name>af'|(?:[abcdehlirzpm]|af|bc|de|hl|sp|i[xy][hl]?|nz|nc|p[oe])\\b)"
                    + "|(?<number>\\d\\w*|[$#][0-9a-f]+\\b|%[01]+))"),
    DO(
            Set.of("DO", "SUB"),
            "(?<comment>^\\s*;.*)|(?<text>\"[^\"]*\"?)|(?<name>\\{[^}]*}|\\$\\d)|(?<label>\\\\)|(?<directive>;[^\\s\\\\]+)|(?<keyword>(?:^|(?<=\\\\))\\s*[^\\s\\\\;{]+)"),
    BASIC(
            Set.of("BAS", "ASC"),
            "(?<label>^\\s*\\d+)|(?<comment>\\brem\\b.*|'.*)|(?<text>\"[^\"]*\"?)"
                    + "|\\b(?<keyword>and|as|call|chain|clear|close|common|data|def|dim|else|end|erase|error|field|for|get|gosub|goto|if|input|kill|let|line|lprint|lset|mod|name|next|not|on|open|or|out|poke|print|put|randomize|read|restore|resume|return|rset|run|step|stop|swap|system|then|to|using|wend|while|width|write|xor)\\b"
                    + "|\\b(?<name>(?:chr|hex|inkey|left|mid|mk[isd]|oct|right|space|str|string)\\$|(?:abs|asc|atn|cos|cv[isd]|eof|exp|fix|fre|inp|instr|int|len|loc|log|peek|rnd|sgn|sin|spc|sqr|tab|tan|usr|val)\\b)"
                    + "|(?<number>&[ho][0-9a-f]+|\\b\\d+\\.?\\d*(?:[ed][+-]?\\d+)?)");

    private final Set<String> types;
    private final Pattern pattern;
    private final List<String> styles;

    Syntax(Set<String> types, String tokens) {
        this.types = types;
        pattern = Pattern.compile(tokens, Pattern.CASE_INSENSITIVE);
        styles = Pattern.compile("\\(\\?<([a-z]+)>")
                .matcher(tokens)
                .results()
                .map(group -> group.group(1))
                .toList();
    }

    static Syntax of(FileName name) {
        return Stream.of(values())
                .filter(syntax -> syntax.types.contains(name.type()))
                .findFirst()
                .orElse(PLAIN);
    }

    private static String mnemonics() {
        return InstructionForm.patterns().stream()
                .map(form -> form.replaceFirst(" .*", ""))
                .distinct()
                .collect(Collectors.joining("|"));
    }

    /** The styles of some whole lines. */
    StyleSpans<Collection<String>> colour(String text) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        Matcher token = pattern.matcher(text);
        int done = 0;
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            token.region(start, end);
            while (token.find()) {
                spans.add(List.of(), token.start() - done);
                spans.add(
                        styles.stream()
                                .filter(style -> token.start(style) >= 0)
                                .map(style -> "code-" + style)
                                .toList(),
                        token.end() - token.start());
                done = token.end();
            }
            start = end + 1;
        }
        return spans.add(List.of(), text.length() - done).create();
    }
}
