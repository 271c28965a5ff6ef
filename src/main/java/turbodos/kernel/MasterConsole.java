package turbodos.kernel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.UserCalls;
import turbodos.kernel.process.Caller;

/** The console of the master's own processor, which one slave at a time can borrow (function 115). */
final class MasterConsole {
    private static final int BACKLOG = 4096;

    private final Master master;
    private final StringBuilder output = new StringBuilder();
    private @Nullable Processor processor;
    private @Nullable Caller attached;

    MasterConsole(Master master) {
        this.master = master;
    }

    synchronized Optional<UserCalls.MasterOutput> exchange(Caller caller, int key) {
        if (attached != null && attached != caller) {
            caller.refuse("The master's console is attached to " + attached + ".");
            return Optional.empty();
        }
        if (processor == null) {
            processor = new Processor(master, 0, new Processor.Setup(this::write, "master", null, false));
            processor.start();
        } else if (attached == null && processor.atPrompt()) {
            // Brings a prompt for the newcomer.
            processor.keyboard().reply('\r');
        }
        attached = caller;
        if (key != 0) {
            processor.keyboard().feed(new byte[] {(byte) key});
        }
        String text = output.substring(0, Math.min(output.length(), FileCalls.RECORD - 1));
        output.delete(0, text.length());
        processor.signals().wake();
        return Optional.of(new UserCalls.MasterOutput(text, key == 0 && output.isEmpty() && processor.idle()));
    }

    synchronized void detach(Caller caller) {
        if (attached != caller) {
            return;
        }
        attached = null;
        output.setLength(0);
        if (processor != null) {
            processor.signals().wake();
        }
    }

    /** Never with the master's lock held. */
    void reset() {
        running().ifPresent(Processor::reset);
    }

    void stop() {
        running().ifPresent(running -> {
            running.stop();
            running.join(3000);
        });
    }

    private synchronized Optional<Processor> running() {
        return Optional.ofNullable(processor);
    }

    /** With nobody attached, what the master writes is lost, as on a console that is switched off. */
    private void write(int b) {
        running().orElseThrow().signals().await(this::hasRoom);
        synchronized (this) {
            if (attached != null) {
                output.append((char) b);
            }
        }
    }

    private synchronized boolean hasRoom() {
        return output.length() < BACKLOG;
    }
}
