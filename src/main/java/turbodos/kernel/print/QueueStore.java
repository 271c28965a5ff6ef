package turbodos.kernel.print;

import java.util.List;

/** Remembers each disk's queued files, so that they are queued again when it is next mounted. */
public interface QueueStore {
    List<PrintFile> load(String disk);

    void save(String disk, List<PrintFile> files);
}
