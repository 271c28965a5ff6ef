package turbodos.ui.manual;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A page of the manual: its file name and its Markdown. */
record ManualPage(String file, String text) {
    static final String FIRST = "window.md";

    /** What a user needs first comes first. Other pages follow by title. */
    private static final List<String> LEADING = List.of(
            FIRST,
            "drive-bay.md",
            "disks.md",
            "commands.md",
            "printing.md",
            "buffers.md",
            "many-users.md",
            "zasm.md",
            "debugger.md",
            "system-calls.md",
            "gen.md",
            "command-line.md",
            "install.md");

    private int rank() {
        return LEADING.contains(file) ? LEADING.indexOf(file) : LEADING.size();
    }

    String title() {
        return text.lines().findFirst().orElse(file).replaceFirst("^#+ *", "").replace("`", "");
    }

    /** All the pages, from a folder or from the jar; the one about the window comes first. */
    static List<ManualPage> all() throws IOException, URISyntaxException {
        URI first = requireNonNull(ManualPage.class.getResource("/turbodos/docs/" + FIRST))
                .toURI();
        if (!first.getScheme().equals("jar")) {
            return in(Path.of(first).resolveSibling(""));
        }
        try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(first, Map.of())) {
            return in(jar.getPath("/turbodos/docs"));
        }
    }

    private static List<ManualPage> in(Path folder) throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.md")) {
            for (Path file : files) {
                pages.add(new ManualPage(file.getFileName().toString(), Files.readString(file)));
            }
        }
        pages.sort(Comparator.comparingInt(ManualPage::rank).thenComparing(ManualPage::title));
        return pages;
    }
}
