package turbodos.kernel.shell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.console.Redirection;
import turbodos.kernel.memory.MemoryManager;

/** The commands still to run: a stack of command strings and DO files, the innermost on top. */
public final class CommandQueue implements Redirection {
    static final int DEEPEST = 32;
    private static final int NESTING_BYTES = 48;

    /** A command, and whether it must be shown because nobody has just typed it alone. */
    record Pending(String text, boolean shown) {}

    /** A command string, or a DO file with what is left of its current line. */
    private record Level(Deque<Pending> commands, @Nullable DoFile file, int segment) {}

    private final Deque<Level> levels = new ArrayDeque<>();
    private final Deque<Integer> input = new ArrayDeque<>();
    private final MemoryManager memory;
    private final char separator;

    public CommandQueue(MemoryManager memory, char separator) {
        this.memory = memory;
        this.separator = separator;
    }

    char separator() {
        return separator;
    }

    void push(String line, boolean typed) {
        // A program that chains to itself for ever must not pile up finished strings.
        while (!levels.isEmpty()
                && levels.element().file() == null
                && levels.element().commands().isEmpty()) {
            levels.pop();
        }
        levels.push(new Level(split(line, typed), null, -1));
    }

    /** False if DO files are nested as deep as they may be. One that ends in a DO still counts, so a runaway stops. */
    boolean push(DoFile file) {
        if (levels.stream().filter(level -> level.file() != null).count() == DEEPEST) {
            return false;
        }
        levels.push(new Level(new ArrayDeque<>(), file, memory.allocate(NESTING_BYTES, "DO file")));
        return true;
    }

    @Nullable
    Pending next() {
        input.clear();
        while (!levels.isEmpty()) {
            Level level = levels.element();
            DoFile file = level.file();
            if (!level.commands().isEmpty()) {
                return level.commands().remove();
            }
            if (file != null && file.hasLine()) {
                level.commands().addAll(split(file.nextLine(), false));
            } else {
                memory.free(levels.pop().segment());
            }
        }
        return null;
    }

    /** Drops the rest of the string that the latest command came from. */
    void dropString() {
        if (!levels.isEmpty()) {
            levels.element().commands().clear();
        }
    }

    void dropDoFiles() {
        drop(level -> level.file() != null);
    }

    public void clear() {
        drop(level -> true);
    }

    @Override
    public boolean hasInput() {
        return !input.isEmpty() || source() != null;
    }

    @Override
    public int nextInput() {
        if (input.isEmpty()) {
            (requireNonNull(source()).nextLine() + "\r").chars().forEach(c -> input.add(c < 0x100 ? c : '?'));
        }
        return input.remove();
    }

    private @Nullable DoFile source() {
        for (Level level : levels) {
            DoFile file = level.file();
            if (file != null && file.hasLine()) {
                return file;
            }
        }
        return null;
    }

    private void drop(Predicate<Level> which) {
        input.clear();
        levels.stream().filter(which).forEach(level -> memory.free(level.segment()));
        levels.removeIf(which);
    }

    private Deque<Pending> split(String line, boolean typed) {
        Deque<Pending> commands = new ArrayDeque<>();
        if (line.strip().startsWith(";")) {
            return commands;
        }
        String[] parts = line.replace('\t', ' ').split(Pattern.quote(String.valueOf(separator)), -1);
        for (String part : parts) {
            if (!part.isBlank()) {
                commands.add(new Pending(part.strip(), !typed || parts.length > 1));
            }
        }
        return commands;
    }
}
