package turbodos.kernel.volume.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import turbodos.host.AtomicFiles;
import turbodos.media.MediaException;
import turbodos.text.TextFile;

/** A folder's label and its files' attributes, in a hidden file that exists only while there are any. */
public final class FolderNotes {
    private static final String NAME = ".turbodos";
    private static final String HEADER = "turbodos-folder ";
    private static final int VERSION = 1;
    private static final String LABEL = "label ";
    private static final int LARGEST = 16 << 20;
    private static final Pattern ATTRIBUTES = Pattern.compile("([0-7][0-9a-f]{2}) (.+)");

    private final Path root;
    private Map<String, Integer> attributes = new TreeMap<>();
    private String label = "";

    public FolderNotes(Path root) {
        this.root = root;
    }

    public void read() throws IOException {
        Path file = root.resolve(NAME);
        Map<String, Integer> found = new TreeMap<>();
        String foundLabel = "";
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            List<String> lines = Files.size(file) > LARGEST ? List.of() : TextFile.lines(Files.readAllBytes(file));
            String header = lines.isEmpty() ? "" : lines.get(0);
            if (!header.equals(HEADER + VERSION)) {
                throw new MediaException(file
                        + (header.startsWith(HEADER)
                                ? " was written by a newer release; use that release, or move the file away."
                                : " is not our list of attributes; move it away."));
            }
            for (String line : lines) {
                Matcher matcher = ATTRIBUTES.matcher(line);
                if (matcher.matches()) {
                    found.put(matcher.group(2), Integer.parseInt(matcher.group(1), 16));
                }
                if (line.startsWith(LABEL)) {
                    foundLabel = line.substring(LABEL.length());
                }
            }
        }
        attributes = found;
        label = foundLabel;
    }

    public String label() {
        return label;
    }

    public void setLabel(String text) throws IOException {
        write(text.replaceAll("[^ -~]", " ").stripTrailing(), attributes);
    }

    public int attributes(Path path) {
        return attributes.isEmpty() ? 0 : attributes.getOrDefault(key(path), 0);
    }

    public void setAttributes(Path path, int mask) throws IOException {
        if (mask == attributes(path)) {
            return;
        }
        Map<String, Integer> next = new TreeMap<>(attributes);
        if (mask == 0) {
            next.remove(key(path));
        } else {
            next.put(key(path), mask);
        }
        write(label, next);
    }

    /** The path within the folder, in ASCII and the same on every host. */
    private String key(Path path) {
        return URLEncoder.encode(root.relativize(path).toString().replace(File.separatorChar, '/'), UTF_8);
    }

    private void write(String newLabel, Map<String, Integer> next) throws IOException {
        Path file = root.resolve(NAME);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(file + " is a link or a folder, so attributes cannot be kept");
        }
        if (newLabel.isEmpty() && next.isEmpty()) {
            Files.deleteIfExists(file);
        } else {
            StringBuilder text = new StringBuilder(HEADER + VERSION + "\n" + LABEL + newLabel + "\n");
            next.forEach((key, mask) ->
                    text.append(String.format("%03x %s", mask, key)).append('\n'));
            AtomicFiles.write(file, text.toString().getBytes(UTF_8));
        }
        label = newLabel;
        attributes = next;
    }
}
