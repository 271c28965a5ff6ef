package turbodos.machine.starter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;

/** The disks that come with the workstation, in the order of the drives that they start in. */
public enum Starter {
    SYSTEM("turbodos-8-dsdd"),
    TOUR("turbodos-5-ds40"),
    PROGRAMS("turbodos-5-ds80"),
    WORK("turbodos-8-ssdd");

    private final String format;

    Starter(String format) {
        this.format = format;
    }

    public Layout layout() {
        return Layouts.builtIn().find(format).orElseThrow();
    }

    /** The name of its folder of sources. */
    String stem() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fileName() {
        return stem() + ".img";
    }

    /** The image as this release packs it. */
    public byte[] image() {
        try (InputStream in = Starter.class.getResourceAsStream("/turbodos/disk-images/" + fileName())) {
            return requireNonNull(in, fileName()).readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A fresh copy in memory. */
    public Disk inMemory() {
        return Disk.inMemory(fileName(), image(), layout());
    }
}
