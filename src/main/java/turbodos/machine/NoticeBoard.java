package turbodos.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes the machine's notices to a listener, and keeps those that come before there is one. */
final class NoticeBoard {
    private final List<String> early = new ArrayList<>();
    private @Nullable Consumer<String> listener;

    synchronized void post(String notice) {
        if (listener == null) {
            early.add(notice);
        } else {
            listener.accept(notice);
        }
    }

    synchronized void listen(Consumer<String> now) {
        listener = now;
        early.forEach(now);
        early.clear();
    }
}
