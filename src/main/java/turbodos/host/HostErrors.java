package turbodos.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts the host's failures into words: several of the JDK's exceptions carry only a path. */
public final class HostErrors {
    private HostErrors() {}

    /** The cause, with no full stop at its end. */
    public static String describe(IOException e) {
        if (e instanceof FileSystemException failure && failure.getReason() == null) {
            return failure.getFile() + ": " + kind(failure);
        }
        String message = e.getMessage() == null ? "the host reported an input or output error" : e.getMessage();
        return message.endsWith(".") ? message.substring(0, message.length() - 1) : message;
    }

    private static String kind(FileSystemException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return e instanceof NotDirectoryException ? "not a folder" : "the host refused";
    }
}
