package turbodos.kernel.files;

import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.FileId;

/** A volume while it is in a drive. */
public final class Mount {
    private final Volume volume;
    private final String name;
    private final String identity;
    private final Optional<String> fixedProtection;
    private final Map<FileId, Deque<byte[]>> ramFifos = new HashMap<>();
    private boolean tab;
    private boolean tabByHand;

    /**
     * @param identity equal whenever the same disk is mounted
     * @param fixedProtection why it can never be written
     */
    public Mount(Volume volume, String name, String identity, Optional<String> fixedProtection) {
        this.volume = volume;
        this.name = name;
        this.identity = identity;
        this.fixedProtection = fixedProtection;
    }

    public Volume volume() {
        return volume;
    }

    public String name() {
        return name;
    }

    public String identity() {
        return identity;
    }

    public Optional<String> fixedProtection() {
        return fixedProtection;
    }

    /** The write-protect tab. */
    public boolean tab() {
        return tab;
    }

    /** Moves the tab as a person does. */
    public void tab(boolean on) {
        tab = on;
        tabByHand = on;
    }

    /** Moves the tab for a program, which cannot clear what a person has set; false then. */
    boolean tabByProgram(boolean on) {
        tab = on || tabByHand;
        return tab == on;
    }

    /** Why it cannot be written now. */
    public Optional<String> protection() {
        return fixedProtection.isEmpty() && tab ? Optional.of("Its write-protect tab is set.") : fixedProtection;
    }

    Map<FileId, Deque<byte[]>> ramFifos() {
        return ramFifos;
    }
}
