package turbodos.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import turbodos.host.AtomicFiles;
import turbodos.host.HostErrors;
import turbodos.kernel.process.Threads;
import turbodos.text.TextFile;

/**
 * The settings: text by key, in a properties file with a version. The file is read at the first use; after that
 * getting and putting are quick, and a change is saved soon after, atomically, by another thread.
 */
public final class SettingsStore {
    static final int VERSION = 1;

    private static final String VERSION_KEY = "format.version";
    private static final long SETTLE_NANOS = 300_000_000;

    private final Path file;
    private final Consumer<String> notices;
    private final Map<String, String> values = new TreeMap<>();
    private final Object saving = new Object();
    private boolean loaded;
    private boolean changed;

    /** The file is not ours to replace, or cannot be. */
    private volatile boolean frozen;

    SettingsStore(Path file, Consumer<String> notices) {
        this.file = file;
        this.notices = notices;
    }

    public synchronized String get(String key, String fallback) {
        load();
        return values.getOrDefault(key, fallback);
    }

    public synchronized void put(String key, String value) {
        load();
        if (value.equals(values.put(key, value)) || changed) {
            return;
        }
        changed = true;
        Threads.start("settings", () -> {
            LockSupport.parkNanos(SETTLE_NANOS);
            save();
        });
    }

    /** Writes what has changed, now. */
    public void save() {
        synchronized (saving) {
            Properties all = new Properties();
            synchronized (this) {
                if (!changed || frozen) {
                    return;
                }
                changed = false;
                all.putAll(values);
            }
            all.put(VERSION_KEY, String.valueOf(VERSION));
            try {
                StringWriter text = new StringWriter();
                all.store(text, null);
                AtomicFiles.write(
                        file,
                        text.toString()
                                .lines()
                                .filter(line -> !line.startsWith("#"))
                                .sorted()
                                .collect(Collectors.joining("\n", "", "\n"))
                                .getBytes(UTF_8));
                keepPrivate();
            } catch (IOException failure) {
                frozen = true;
                notices.accept("Settings cannot be saved in " + file.getParent() + ": " + HostErrors.describe(failure)
                        + ". Make that folder writable, or start with --home and another.");
            }
        }
    }

    /** The link's secret is among the settings. */
    private void keepPrivate() {
        try {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        } catch (IOException | UnsupportedOperationException noSuchPermissions) {
            // On Windows the profile's own permissions apply, and FAT has none.
        }
    }

    private void load() {
        if (loaded) {
            return;
        }
        loaded = true;
        if (!Files.exists(file)) {
            return;
        }
        try {
            Properties stored = new Properties();
            stored.load(new StringReader(TextFile.text(Files.readAllBytes(file))));
            frozen = Integer.parseInt(stored.getProperty(VERSION_KEY, "").strip()) > VERSION;
            if (frozen) {
                notices.accept(
                        file
                                + " comes from a newer release. It is left alone, and the defaults are used. Run the newer release to use it.");
            } else {
                stored.stringPropertyNames().forEach(key -> values.put(key, stored.getProperty(key)));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            setAside();
        }
    }

    private void setAside() {
        try {
            Path aside = Files.move(
                    file,
                    Files.createTempFile(file.toAbsolutePath().getParent(), "settings-damaged-", ".properties"),
                    StandardCopyOption.REPLACE_EXISTING);
            notices.accept("The settings were damaged, so the defaults are used. The old file is now " + aside + ".");
        } catch (IOException failure) {
            frozen = true;
            notices.accept("The settings in " + file
                    + " cannot be read, so the defaults are used. Delete the file to save new ones.");
        }
    }
}
