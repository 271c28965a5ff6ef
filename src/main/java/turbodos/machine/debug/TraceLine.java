package turbodos.machine.debug;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A line of the trace: a call, a run of like calls, or with no call a remark such as a program's start.
 *
 * @param from where the call returns to; -1 for a remark or a command's call
 * @param fcb the call's FCB as the call left it
 */
public record TraceLine(
        long number,
        @Nullable CallName call,
        String arguments,
        String result,
        int times,
        int from,
        @Nullable FcbView fcb) {
    /** Such as {@code 15 Open B:LETTER.TXT -> ok}. */
    public String words() {
        return (call == null ? arguments : (call.words() + " " + arguments).strip()) + outcome();
    }

    /** The end of {@link #words}: the result, and how often. */
    public String outcome() {
        return (result.isEmpty() ? "" : " -> " + result) + (times > 1 ? " (" + times + " times)" : "");
    }

    public CallName.Group group() {
        return call == null
                ? CallName.Group.OTHER
                : result.equals(CallText.NOTHING_YET) ? CallName.Group.POLLS : call.group();
    }

    /** Whether it has one of the filter's comma-separated parts: a number stands for a function, anything else is text. */
    public boolean matches(String filter) {
        String words = words().toLowerCase(Locale.ROOT);
        return filter.isBlank()
                || Arrays.stream(filter.toLowerCase(Locale.ROOT).split(","))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .anyMatch(part -> part.matches("\\d+") ? words.startsWith(part + " ") : words.contains(part));
    }
}
