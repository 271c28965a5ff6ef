package turbodos.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A set of layouts: the built-in ones, and perhaps a user's. Immutable. */
public final class Layouts {
    private static final Layouts BUILT_IN = new Layouts(List.of(), List.of()).with("the built-in list", resource());

    private final List<Layout> all;
    private final List<String> problems;

    private Layouts(List<Layout> all, List<String> problems) {
        this.all = List.copyOf(all);
        this.problems = List.copyOf(problems);
    }

    public static Layouts builtIn() {
        return BUILT_IN;
    }

    private static List<String> resource() {
        try (InputStream in = requireNonNull(Layouts.class.getResourceAsStream("diskdefs"))) {
            return List.of(new String(in.readAllBytes(), UTF_8).split("\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** These layouts and those of a file in cpmtools' syntax. A faulty definition is left out and reported. */
    public Layouts with(String source, List<String> lines) {
        List<Layout> more = new ArrayList<>(all);
        List<String> found = new ArrayList<>(problems);
        for (Diskdef definition : Diskdef.parse(lines)) {
            try {
                if (find(definition.name()).isPresent()) {
                    throw new IllegalArgumentException("that name is built in, so give it another");
                }
                more.add(definition.layout());
            } catch (IllegalArgumentException e) {
                found.add(definition.name() + " (line " + definition.line() + " of " + source + ") is left out: "
                        + e.getMessage());
            }
        }
        return new Layouts(more, found);
    }

    /** These layouts, with a note of why there are no more. */
    public Layouts withProblem(String problem) {
        return new Layouts(
                all, Stream.concat(problems.stream(), Stream.of(problem)).toList());
    }

    public List<Layout> all() {
        return all;
    }

    /** The definitions that were left out, and why. */
    public List<String> problems() {
        return problems;
    }

    public Optional<Layout> find(String name) {
        for (Layout layout : all) {
            if (layout.name().equalsIgnoreCase(name)) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    /** Finds a layout that the user named. */
    public Layout named(String name) throws MediaException {
        Optional<Layout> layout = find(name);
        if (layout.isPresent()) {
            return layout.get();
        }
        for (String problem : problems) {
            if (problem.startsWith(name + " (")) {
                throw new MediaException("The format " + problem + ".");
            }
        }
        throw new MediaException("There is no format named " + name + "; 'turbodos disk formats' lists them.");
    }
}
