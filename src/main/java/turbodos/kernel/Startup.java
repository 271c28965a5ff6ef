package turbodos.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Drive;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.Mount;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemFile;
import turbodos.kernel.system.SystemModule;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** Finds OSLOAD.COM and then OSMASTER.SYS on whichever drives have them. */
public final class Startup {
    private static final int LONGEST = 256;

    /** A system that is running, and the drive that it came from. */
    public record Booted(SystemFile file, int drive) {
        public Configuration configuration() {
            return file.configuration();
        }

        public boolean has(SystemModule module) {
            return configuration().has(module);
        }

        /** Whether every console starts logged off. */
        public boolean logOnInForce() {
            return configuration().value(Parameter.AUTUSR) == 0xFF;
        }
    }

    private final Master master;
    private volatile @Nullable Booted booted;
    private String problem = "";
    private boolean builtIn;

    Startup(Master master) {
        this.master = master;
    }

    /** The running system, which is looked for first if there is none. */
    public Optional<Booted> boot() {
        return master.lock().call(() -> {
            if (booted == null) {
                Booted found = search();
                if (found != null) {
                    configure(found.configuration());
                }
                booted = found;
            }
            return Optional.ofNullable(booted);
        });
    }

    /** Why the last search found no system. */
    public String problem() {
        return master.lock().call(() -> problem);
    }

    void forget(boolean useBuiltIn) {
        master.lock().run(() -> {
            booted = null;
            builtIn = useBuiltIn;
        });
    }

    private @Nullable Booted search() {
        List<String> faults = new ArrayList<>();
        boolean loader = false;
        int firstDrive = -1;
        for (Drive drive : master.storage().drives()) {
            loader |= read(drive, SystemFile.LOADER, faults)
                    .filter(bytes -> Arrays.equals(bytes, SystemFile.loader()))
                    .isPresent();
        }
        for (Drive drive : master.storage().drives()) {
            Optional<byte[]> file = read(drive, SystemFile.NAME, faults);
            if (file.isPresent() && firstDrive < 0) {
                firstDrive = drive.number();
            }
            try {
                if (file.isPresent() && loader && !builtIn) {
                    Booted found = new Booted(SystemFile.read(file.get()), drive.number());
                    faults.forEach(master::notice);
                    return found;
                }
            } catch (SystemFile.Unbootable unbootable) {
                faults.add(drive.letter() + ":OSMASTER.SYS will not boot: " + unbootable.getMessage() + ".");
            }
        }
        if (builtIn) {
            return new Booted(SystemFile.of(Configuration.standard()), Math.max(0, firstDrive));
        }
        if (faults.isEmpty()) {
            faults.add("No system disk: no drive has " + (loader ? "OSMASTER.SYS." : "this system's OSLOAD.COM."));
        }
        problem = String.join("\n", faults);
        return null;
    }

    private static Optional<byte[]> read(Drive drive, FileName name, List<String> faults) {
        Mount mount = drive.mount();
        FileId id = new FileId(0, name);
        try {
            return mount == null
                    ? Optional.empty()
                    : mount.volume().find(id).map(file -> mount.volume().load(id, LONGEST));
        } catch (DiskFault fault) {
            faults.add(name + " cannot be read. " + Faults.sentence(fault));
            return Optional.empty();
        }
    }

    private void configure(Configuration configuration) {
        int size = Math.max(master.storage().cache().largestSector(), 128 << configuration.value(Parameter.BUFSIZ));
        try {
            master.storage()
                    .bufferMemory()
                    .resize(Math.min(configuration.value(Parameter.NMBUFS), Configuration.BUFFER_ROOM / size), size)
                    .ifPresent(master::notice);
        } catch (DiskFault fault) {
            master.housekeeper().report(fault);
        }
        master.printing().configure(configuration);
    }
}
