package turbodos.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import turbodos.kernel.Master;
import turbodos.kernel.Processor;
import turbodos.kernel.api.FileReference;
import turbodos.kernel.print.PrinterDevice;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.SystemFile;
import turbodos.machine.starter.Starter;
import turbodos.media.Disk;
import turbodos.media.Layouts;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;
import turbodos.text.TextFile;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

/**
 * A workstation for tests, on a manual clock: the system disk in A: and a blank disk in B:, both in memory. Drives are
 * letters, and files are references such as {@code B:X.TXT} or {@code 3B:X.TXT}.
 */
public final class Rig implements AutoCloseable {
    /** What a command string wrote, with plain newlines, and how it ended. */
    public record Result(String console, Processor.Outcome outcome) {
        public boolean ok() {
            return outcome == Processor.Outcome.DONE;
        }
    }

    /** A slave that is running, with all that it has written. */
    public static final class Running {
        private final StringBuffer output = new StringBuffer();
        private final Terminal terminal = new Terminal(TerminalType.MIXED);
        private Processor slave;

        public Processor slave() {
            return slave;
        }

        public String console() {
            return output.toString().replaceAll("\r+\n", "\n");
        }

        /** The raw stream, from a position on. */
        public String since(int position) {
            return output.substring(position);
        }

        public String screen() {
            return terminal.snapshot().text();
        }

        /** Presses keys, which may raise attention. A newline is Return. */
        public Running type(String keys) {
            keys.replace('\n', '\r').chars().forEach(slave.keyboard()::type);
            return this;
        }

        /** Waits until it wants a key. */
        public Running idle() {
            await(slave::idle, this::console);
            return this;
        }

        /** Types a line when it is wanted; what was written until the next key was. */
        public String enter(String line) {
            int from = idle().console().length();
            return type(line + "\n").idle().console().substring(from);
        }

        public Running shows(String text) {
            await(() -> console().contains(text), () -> "no '" + text + "' in " + console());
            return this;
        }

        /** Waits until it is held up by something whose description has these words. */
        public Running waitsFor(String words) {
            await(
                    () -> slave.status()
                            .filter(status -> status.waitingFor().contains(words))
                            .isPresent(),
                    this::console);
            return this;
        }

        public Result end() {
            await(() -> !slave.alive(), this::console);
            return new Result(console(), slave.join(0));
        }
    }

    public final ManualTime time = new ManualTime();
    public final Workstation workstation;
    public final List<String> notices = new CopyOnWriteArrayList<>();

    public Rig(Path home) {
        workstation = new Workstation(home, time);
        workstation.onNotice(notices::add);
        insert('A', Starter.SYSTEM.inMemory());
        blank('B', "turbodos-8-dsdd");
        for (int printer = 0; printer < 16; printer++) {
            workstation.printing().toFile(printer, printerFile((char) ('A' + printer)), true);
        }
    }

    /** Waits for what other threads bring about. The limit only keeps a broken build from hanging. */
    public static void await(BooleanSupplier condition, Supplier<String> context) {
        long limit = System.nanoTime()
                + Duration.ofSeconds(Long.getLong("patience", 60)).toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > limit) {
                throw new AssertionError("never happened: " + context.get());
            }
            LockSupport.parkNanos(200_000);
        }
    }

    public static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    public Master master() {
        return workstation.master();
    }

    public Disk insert(char drive, Disk disk) {
        unchecked(() -> workstation.drives().insert(drive - 'A', disk));
        return disk;
    }

    public Disk blank(char drive, String format) {
        return insert(
                drive,
                Disk.blank(format + "-" + drive, Layouts.builtIn().find(format).orElseThrow()));
    }

    /** Runs a command string on a slave of its own, with piped keys, and lets the printers finish. */
    public Result run(String commands, String keys) {
        Running running = prepare(commands);
        running.slave.keyboard().piped();
        running.slave.keyboard().feed(keys.replace('\n', '\r').getBytes(ISO_8859_1));
        running.slave.keyboard().endInput();
        running.slave.start();
        Result result = running.end();
        workstation.printing().drain();
        return result;
    }

    public Result run(String commands) {
        return run(commands, "");
    }

    /** Starts a slave on a command string, or with null at the prompt, and leaves it running. */
    public Running start(String commands) {
        Running running = prepare(commands);
        running.slave.start();
        return running;
    }

    public void put(String reference, byte[] bytes) {
        unchecked(() -> {
            workstation.files().write(drive(reference), id(reference), bytes);
            return null;
        });
    }

    public void put(String reference, String text) {
        put(reference, TextFile.encode(text));
    }

    /** Assembles a program for 0100H and puts it on a disk. */
    public void assemble(String reference, String source) {
        Assembly assembly = Assembler.assemble(" org 100h\n" + source);
        assertThat(assembly.errors()).isEmpty();
        put(reference, assembly.code());
    }

    public byte[] bytes(String reference) {
        return unchecked(() -> workstation.files().read(drive(reference), id(reference)));
    }

    public String text(String reference) {
        return TextFile.text(bytes(reference));
    }

    public List<FileInfo> files(char drive) {
        return unchecked(() -> workstation.files().list(drive - 'A'));
    }

    /** A drive's files, each as {@code 0:NAME.TYP}. */
    public List<String> names(char drive) {
        return files(drive).stream().map(file -> file.id().toString()).toList();
    }

    /** All that a printer has printed, byte for byte. */
    public String printed(char printer) {
        return unchecked(
                () -> Files.exists(printerFile(printer)) ? Files.readString(printerFile(printer), ISO_8859_1) : "");
    }

    /** Puts a device of the test's own behind a printer. */
    public void device(char printer, PrinterDevice device) {
        workstation.printing().forward(printer - 'A', device);
    }

    /** Generates another system and starts it. */
    public void boot(Configuration configuration) {
        put("A:OSMASTER.SYS", SystemFile.of(configuration).bytes());
        workstation.coldStart(false);
    }

    @Override
    public void close() {
        workstation.close();
    }

    private Running prepare(String commands) {
        Running running = new Running();
        running.slave = unchecked(() -> workstation.addSlave(
                b -> {
                    running.output.append((char) b);
                    running.terminal.write(b);
                },
                "test",
                commands));
        return running;
    }

    private Path printerFile(char printer) {
        return workstation.home().resolve("printer-" + printer);
    }

    private static int drive(String reference) {
        return FileReference.parse(reference).orElseThrow().drive();
    }

    private static FileId id(String reference) {
        FileReference file = FileReference.parse(reference).orElseThrow();
        return new FileId(Math.max(0, file.user()), file.name());
    }
}
