package turbodos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import turbodos.host.HostErrors;
import turbodos.kernel.Slaves;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.comm.CommChannel;
import turbodos.machine.Links;
import turbodos.machine.Workstation;
import turbodos.machine.starter.Starter;
import turbodos.terminal.TerminalType;
import turbodos.text.TextFile;

/** The options of {@code run} that say what is connected to the machine. */
final class RunOptions {
    @Option(
            names = "--drive",
            paramLabel = "X=PATH",
            description = "Puts an image or a folder in a drive. A: is otherwise a fresh system disk.")
    private Map<String, Path> drives = new LinkedHashMap<>();

    @Option(
            names = "--format",
            paramLabel = "X=NAME",
            description = "Names a drive's format, which is otherwise detected.")
    private Map<String, String> formats = new LinkedHashMap<>();

    @Option(names = "--protect", paramLabel = "X", description = "Write-protects a drive.")
    private List<String> protectedDrives = new ArrayList<>();

    @Option(names = "--local", paramLabel = "X=SLAVE", description = "Keeps a drive for one slave; the console's is 1.")
    private Map<String, Integer> localDrives = new LinkedHashMap<>();

    @Option(
            names = "--printer",
            paramLabel = "X=FILE",
            description = "Writes a printer's bytes to a file, in place of the paper tray.")
    private Map<String, Path> printers = new LinkedHashMap<>();

    @Option(
            names = "--comm",
            paramLabel = "N=WHERE",
            description = "Connects comm channel 0-3 to HOST:PORT or a serial port.")
    private Map<Integer, String> channels = new LinkedHashMap<>();

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "Gives each Telnet client a slave. The host is loopback unless named.")
    private @Nullable String listen;

    @Option(
            names = "--share",
            paramLabel = "[HOST:]PORT",
            description = "Lets other workstations use the drives and queues.")
    private @Nullable String share;

    @Option(names = "--link", paramLabel = "[HOST:]PORT", description = "Links to a workstation that shares.")
    private @Nullable String link;

    @Option(names = "--link-drive", paramLabel = "X=Y", description = "Makes drive X the linked workstation's drive Y.")
    private Map<String, String> linkedDrives = new LinkedHashMap<>();

    @Option(
            names = "--link-printer",
            paramLabel = "X=Q",
            description = "Sends printer X's jobs to the linked workstation's queue Q.")
    private Map<String, String> linkedPrinters = new LinkedHashMap<>();

    @Option(
            names = "--secret-file",
            paramLabel = "FILE",
            description = "Holds the secret for --share and --link on its first line.")
    private @Nullable Path secretFile;

    void mount(Workstation workstation) throws IOException {
        Map<Integer, Path> images = byLetter("--drive", drives);
        Map<Integer, String> named = byLetter("--format", formats);
        Set<Integer> tabs = new HashSet<>();
        for (String drive : protectedDrives) {
            tabs.add(letter("--protect", drive));
        }
        for (int drive = 0; drive < DiskCalls.DRIVES; drive++) {
            Path image = images.get(drive);
            if (image != null) {
                workstation.drives().insert(drive, image, named.get(drive), tabs.contains(drive));
            } else if (named.containsKey(drive) || (drive > 0 && tabs.contains(drive))) {
                throw new IOException("Drive " + (char) ('A' + drive)
                        + " has --format or --protect but no disk. Add --drive " + (char) ('A' + drive) + "=PATH.");
            } else if (drive == 0) {
                workstation.drives().insert(0, Starter.SYSTEM.inMemory());
                if (tabs.contains(0)) {
                    workstation.drives().protect(0, true);
                }
            }
        }
        for (Map.Entry<Integer, Integer> local :
                byLetter("--local", localDrives).entrySet()) {
            if (local.getValue() < 1 || local.getValue() > Slaves.MOST) {
                throw new IOException("--local takes a slave from 1 to " + Slaves.MOST + ".");
            }
            workstation.drives().localTo(local.getKey(), local.getValue());
        }
    }

    void attachPrinters(Workstation workstation) throws IOException {
        for (Map.Entry<Integer, Path> printer : byLetter("--printer", printers).entrySet()) {
            Path file = printer.getValue();
            for (Path image : drives.values()) {
                if (Files.exists(file) && Files.exists(image) && Files.isSameFile(file, image)) {
                    throw new IOException(file + " is a disk in a drive. Give --printer another file.");
                }
            }
            try {
                Files.newOutputStream(file).close();
            } catch (IOException failure) {
                throw new IOException(
                        "Cannot print to " + file + ": " + HostErrors.describe(failure)
                                + ". Give --printer a file that can be written.",
                        failure);
            }
            workstation.printing().toFile(printer.getKey(), file, false);
        }
    }

    void connect(Workstation workstation, TerminalType terminal, PrintWriter err) throws IOException {
        Links links = workstation.links();
        for (Map.Entry<Integer, String> channel : channels.entrySet()) {
            if (channel.getKey() < 0 || channel.getKey() >= CommChannel.CHANNELS) {
                throw new IOException("--comm takes a channel from 0 to " + (CommChannel.CHANNELS - 1) + ".");
            }
            links.comm(channel.getKey(), channel.getValue());
        }
        if (link != null) {
            links.link(
                    link,
                    secret(),
                    letterPairs("--link-drive", linkedDrives),
                    letterPairs("--link-printer", linkedPrinters));
        } else if (!linkedDrives.isEmpty() || !linkedPrinters.isEmpty()) {
            throw new IOException("--link-drive and --link-printer need --link.");
        }
        if (share != null) {
            err.println("turbodos: sharing on port " + links.share(share, secret()));
        }
        if (listen != null) {
            err.println("turbodos: listening for Telnet on port " + links.listen(listen, terminal));
        }
    }

    private String secret() throws IOException {
        if (secretFile == null) {
            throw new IOException("--share and --link need --secret-file.");
        }
        try {
            return TextFile.lines(Files.readAllBytes(secretFile)).stream()
                    .findFirst()
                    .orElse("")
                    .strip();
        } catch (IOException failure) {
            throw new IOException(
                    "Cannot read the secret in " + secretFile + ": " + HostErrors.describe(failure) + ".", failure);
        }
    }

    private static Map<Integer, Integer> letterPairs(String option, Map<String, String> given) throws IOException {
        Map<Integer, Integer> pairs = new LinkedHashMap<>();
        for (Map.Entry<String, String> pair : given.entrySet()) {
            pairs.put(letter(option, pair.getKey()), letter(option, pair.getValue()));
        }
        return pairs;
    }

    private static <T> Map<Integer, T> byLetter(String option, Map<String, T> given) throws IOException {
        Map<Integer, T> found = new LinkedHashMap<>();
        for (Map.Entry<String, T> entry : given.entrySet()) {
            found.put(letter(option, entry.getKey()), entry.getValue());
        }
        return found;
    }

    private static int letter(String option, String text) throws IOException {
        if (!text.matches("[A-Pa-p]:?")) {
            throw new IOException(option + " takes a letter from A to P, not '" + text + "'.");
        }
        return Character.toUpperCase(text.charAt(0)) - 'A';
    }
}
