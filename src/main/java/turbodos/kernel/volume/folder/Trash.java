package turbodos.kernel.volume.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies of host files that programs deleted or overwrote, named by the time. The oldest go when the room is used up. */
public final class Trash {
    public static final long ROOM = 256L << 20;
    private static final int MOST_FILES = 5000;
    private static final int LONGEST_NAME = 60;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);
    private static final Pattern NAME = Pattern.compile("(\\d{8}-\\d{6})-\\d+-(.+)");

    /** A copy, with the name that the file had and the time at which it was lost. */
    public record Kept(Path copy, String name, Instant time) {}

    private final Path folder;
    private final long room;
    private final Clock clock;
    private final Deque<Path> kept = new ArrayDeque<>();
    private long used = -1;
    private int serial;

    public Trash(Path folder, long room, Clock clock) {
        this.folder = folder;
        this.room = room;
        this.clock = clock;
    }

    /** What is kept, the latest first. */
    public List<Kept> list() throws IOException {
        List<Kept> all = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> paths = Files.list(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
                    if (name.matches()) {
                        all.add(new Kept(
                                path,
                                name.group(2),
                                LocalDateTime.parse(name.group(1), TIME)
                                        .atZone(clock.getZone())
                                        .toInstant()));
                    }
                }
            }
        }
        return all;
    }

    /** Keeps a copy of a file that is about to be changed. */
    public void copy(Path file) throws IOException {
        keep(Files.copy(file, place(file), LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES));
    }

    /** Deletes a file by moving it here. */
    public void take(Path file) throws IOException {
        if (Files.size(file) == 0) {
            Files.delete(file);
        } else {
            keep(Files.move(file, place(file)));
        }
    }

    private Path place(Path file) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (used < 0) {
            try (Stream<Path> paths = Files.list(folder)) {
                paths.filter(Files::isRegularFile).sorted().forEach(kept::add);
            }
            used = kept.stream().mapToLong(path -> path.toFile().length()).sum();
        }
        // What the locale's encoding could not decode, it may not be able to encode either.
        String name = String.valueOf(file.getFileName()).replace('\uFFFD', '_');
        int excess = name.codePointCount(0, name.length()) - LONGEST_NAME;
        String tail = name.substring(name.offsetByCodePoints(0, Math.max(0, excess)));
        String time = TIME.format(LocalDateTime.now(clock));
        while (true) {
            Path path = folder.resolve(String.format(Locale.ROOT, "%s-%04d-%s", time, serial++, tail));
            if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                return path;
            }
        }
    }

    private void keep(Path copy) throws IOException {
        kept.addLast(copy);
        used += Files.size(copy);
        while (kept.size() > 1 && (used > room || kept.size() > MOST_FILES)) {
            Path oldest = kept.removeFirst();
            used -= oldest.toFile().length();
            Files.deleteIfExists(oldest);
        }
    }
}
