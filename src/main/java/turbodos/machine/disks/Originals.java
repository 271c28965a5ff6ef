package turbodos.machine.disks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import turbodos.media.ByteStore;
import turbodos.media.file.HostStore;

/** Images as they were before our first write. The oldest go when the room is used up; the newest always stays. */
final class Originals {
    static final long ROOM = 512L << 20;

    /** A copy's name says when it was made and how many bytes it takes, which for a sparse file is not its length. */
    private static final Pattern NAME = Pattern.compile("\\d{13}-(\\d{1,15})-.*");

    private final Path folder;
    private final long room;

    Originals(Path folder, long room) {
        this.folder = folder;
        this.room = room;
    }

    Path folder() {
        return folder;
    }

    Optional<Path> find(String name) {
        return NAME.matcher(name).matches()
                ? Optional.of(folder.resolve(name)).filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Keeps a copy and gives its name. */
    String keep(Path image, ByteStore content) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve("." + ImageRecords.keyOf(image));
        long[] size = new long[1];
        HostStore.create(draft, empty -> size[0] = content.copyTo(empty));
        String plain = String.valueOf(image.getFileName()).replaceAll("[^A-Za-z0-9._-]", "_");
        String rest = "-" + size[0] + "-" + plain.substring(Math.max(0, plain.length() - 100));
        long time = System.currentTimeMillis();
        while (Files.exists(folder.resolve(digits(time) + rest))) {
            time++;
        }
        String name = digits(time) + rest;
        Files.move(draft, folder.resolve(name));
        prune(name, size[0]);
        return name;
    }

    private static String digits(long time) {
        return Long.toString(10_000_000_000_000L + time).substring(1);
    }

    private void prune(String newest, long size) throws IOException {
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        Arrays.sort(names, Comparator.reverseOrder());
        long used = size;
        for (String name : names) {
            Matcher matcher = NAME.matcher(name);
            if (name.equals(newest) || !matcher.matches()) {
                continue;
            }
            used += Long.parseLong(matcher.group(1));
            if (used > room) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}
