package turbodos.kernel.print;

import turbodos.media.cpm.FileId;

/**
 * A file to be printed.
 *
 * @param length in bytes; it ends sooner at a Ctrl-Z, unless it is exact
 * @param exact the spooler wrote it, so every byte up to the length is the program's
 */
public record PrintFile(FileId id, String owner, int queue, int length, boolean exact, boolean deleteAfter) {
    PrintFile in(int otherQueue) {
        return new PrintFile(id, owner, otherQueue, length, exact, deleteAfter);
    }

    PrintFile measuring(int bytes) {
        return new PrintFile(id, owner, queue, bytes, exact, deleteAfter);
    }
}
