package turbodos.machine.starter;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import turbodos.commands.Commands;
import turbodos.host.AtomicFiles;
import turbodos.kernel.api.CommandStub;
import turbodos.kernel.api.UserCalls;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemFile;
import turbodos.media.Disk;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.text.TextFile;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;
import turbodos.z80.asm.SymbolFile;

/**
 * Builds the starter disks, reproducibly: {@code mvn compile exec:java@disks}. Each file of a disk's folder goes on
 * it as CP/M text, each .Z80 file also as .COM and .SYM, and a numbered subfolder is a user area.
 */
public final class DiskBuilder {
    private static final String SIGN_ON = "Type DO TOUR for a two-minute tour, or HELP for the commands.$";

    private final Path sources;

    /** Builds from the folder that holds a subfolder for each disk. */
    public DiskBuilder(Path sources) {
        this.sources = sources;
    }

    /** Run from the project's root. */
    public static void main(String[] arguments) throws IOException {
        for (Starter starter : Starter.values()) {
            AtomicFiles.write(
                    Path.of("disk-images", starter.fileName()),
                    new DiskBuilder(Path.of("src", "main", "disks")).build(starter));
        }
    }

    public byte[] build(Starter starter) throws IOException {
        Map<FileId, byte[]> files =
                new TreeMap<>(Comparator.comparingInt(FileId::user).thenComparing(FileId::name));
        if (starter == Starter.SYSTEM) {
            addSystem(files);
        }
        Path folder = sources.resolve(starter.stem());
        if (Files.isDirectory(folder)) {
            try (Stream<Path> walk = Files.walk(folder)) {
                for (Path source : walk.filter(Files::isRegularFile).toList()) {
                    add(files, folder, source);
                }
            }
        }
        Disk disk = Disk.blank(starter.fileName(), starter.layout());
        try (LoneVolume lone = new LoneVolume(disk)) {
            lone.volume().setLabel(starter.name());
            for (Map.Entry<FileId, byte[]> file : files.entrySet()) {
                boolean global = file.getKey().user() == 0
                        && List.of("COM", "DO").contains(file.getKey().name().type());
                if (!lone.write(file.getKey(), global ? Attribute.GLOBAL.bit() : 0, file.getValue())) {
                    throw new IOException(file.getKey() + " does not fit on " + starter.fileName());
                }
            }
            lone.volume().flush();
            return disk.bytes();
        }
    }

    private static void addSystem(Map<FileId, byte[]> files) {
        for (String name : Commands.names()) {
            files.put(new FileId(0, FileName.of(name + ".COM")), CommandStub.of(name));
        }
        files.put(new FileId(UserCalls.LOGGED_OFF, FileName.of("LOGON.COM")), CommandStub.of("LOGON"));
        files.put(new FileId(0, SystemFile.LOADER), SystemFile.loader());
        files.put(
                new FileId(0, SystemFile.NAME),
                SystemFile.of(Configuration.standard().patched(Parameter.USRSOM, 0, SIGN_ON.getBytes(US_ASCII)))
                        .bytes());
    }

    private static void add(Map<FileId, byte[]> files, Path folder, Path source) throws IOException {
        Path relative = folder.relativize(source);
        int user = relative.getNameCount() > 1
                ? Integer.parseInt(relative.getName(0).toString())
                : 0;
        FileName name = FileName.of(source.getFileName().toString());
        byte[] text = Files.readAllBytes(source);
        files.put(new FileId(user, name), TextFile.encode(TextFile.text(text)));
        if (name.type().equals("Z80")) {
            Assembly assembly = Assembler.assemble(
                    name.toString(),
                    text,
                    included -> include(source.resolveSibling(included.toUpperCase(Locale.ROOT))));
            if (!assembly.errors().isEmpty()) {
                throw new IOException(assembly.errors().toString());
            }
            files.put(new FileId(user, name.withType("COM")), assembly.code());
            files.put(new FileId(user, name.withType("SYM")), TextFile.encode(SymbolFile.format(assembly.symbols())));
        }
    }

    private static Optional<byte[]> include(Path file) {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
