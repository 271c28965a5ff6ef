package turbodos.media.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What the host says of a file, enough to notice that it was changed or replaced. */
public record FileStamp(String key, long size, long modified) {
    public static FileStamp of(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        Object key = attributes.fileKey();
        return new FileStamp(
                (key == null ? path : key).toString(),
                attributes.size(),
                attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    }

    public boolean sameFile(FileStamp other) {
        return key.equals(other.key);
    }

    public boolean sameContent(FileStamp other) {
        return size == other.size && modified == other.modified;
    }
}
