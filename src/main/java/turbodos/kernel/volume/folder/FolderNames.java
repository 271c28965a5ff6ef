package turbodos.kernel.volume.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.media.cpm.HostNames;
import turbodos.media.file.HostStore;

/** Gives a folder's files their CP/M names, and new CP/M files their host names. */
public final class FolderNames {
    private static final long LARGEST = 128L << 20;

    private final Path root;

    /** Every name given out, so that it stays with its host name when neighbours come and go, or an editor saves anew. */
    private final Map<FileId, Path> given = new HashMap<>();

    public FolderNames(Path root) {
        this.root = root;
    }

    /** The files as they are now, by user and host name. Hidden files, links and files over 134 MB are left out. */
    public Map<FileId, FolderFile> scan() throws IOException {
        Map<FileId, FolderFile> files = new LinkedHashMap<>();
        Map<Path, FileId> known = new HashMap<>();
        given.forEach((id, path) -> known.put(path, id));
        for (int user = 0; user < 32; user++) {
            if (user == 0
                    || (Files.isDirectory(area(user), LinkOption.NOFOLLOW_LINKS) && Files.isReadable(area(user)))) {
                name(user, list(area(user)), known, files);
            }
        }
        return files;
    }

    private static List<FolderFile> list(Path folder) throws IOException {
        List<FolderFile> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                if (hostName(path).startsWith(".")
                        || !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                        || !Files.isReadable(path)) {
                    continue;
                }
                // Not through File: only a Path keeps a name that the locale's encoding cannot spell.
                try {
                    long length = Files.size(path);
                    if (length <= LARGEST) {
                        found.add(new FolderFile(
                                path, length, Files.isWritable(path) && !HostStore.markedReadOnly(path)));
                    }
                } catch (NoSuchFileException justRemoved) {
                    // An editor's temporary file, say.
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        found.sort(Comparator.comparing(file -> hostName(file.path())));
        return found;
    }

    private void name(int user, List<FolderFile> found, Map<Path, FileId> known, Map<FileId, FolderFile> files) {
        List<FolderFile> unnamed = new ArrayList<>();
        for (FolderFile file : found) {
            FileId id = known.get(file.path());
            if (id == null) {
                unnamed.add(file);
            } else {
                files.put(id, file);
            }
        }
        List<FolderFile> awkward = new ArrayList<>();
        for (FolderFile file : unnamed) {
            Optional<FileName> exact = HostNames.exact(hostName(file.path()));
            if (exact.isEmpty() || !give(new FileId(user, exact.get()), file, files)) {
                awkward.add(file);
            }
        }
        for (FolderFile file : awkward) {
            int attempt = 0;
            while (!give(new FileId(user, HostNames.shortened(hostName(file.path()), attempt)), file, files)) {
                attempt++;
            }
        }
    }

    private boolean give(FileId id, FolderFile file, Map<FileId, FolderFile> files) {
        if (files.putIfAbsent(id, file) != null) {
            return false;
        }
        given.put(id, file.path());
        return true;
    }

    /** Where a new file goes; empty if a link, a folder or an unlisted file is in the way. */
    public Optional<Path> placeFor(FileId id) throws IOException {
        Path area = area(id.user());
        if (id.user() > 0 && !Files.exists(area, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectory(area);
        }
        if (!Files.isDirectory(area, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        Path path = given.getOrDefault(id, area.resolve(HostNames.portable(id.name())));
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        given.put(id, path);
        return Optional.of(path);
    }

    /** Checks that a listed file has not become a link, or come to lie behind one. */
    public Path verified(FolderFile file) throws IOException {
        Path path = file.path();
        if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                || Files.isSymbolicLink(requireNonNull(path.getParent()))) {
            throw new IOException(hostName(path) + " was removed or replaced on the host");
        }
        return path;
    }

    private Path area(int user) {
        return user == 0 ? root : root.resolve(Integer.toString(user));
    }

    private static String hostName(Path path) {
        return String.valueOf(path.getFileName());
    }
}
