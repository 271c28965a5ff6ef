package turbodos.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import turbodos.kernel.Processor;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.machine.Rig;
import turbodos.media.Container;
import turbodos.media.Disk;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;
import turbodos.media.RawImage;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileInfo;

/** The ground for tests that run commands on the real kernel. */
public abstract class CommandBench {
    @TempDir
    protected Path home;

    protected Rig rig;

    @BeforeEach
    void startRig() {
        rig = new Rig(home);
    }

    @AfterEach
    void stopRig() {
        rig.close();
    }

    /** What a command string wrote; it must succeed. */
    protected String ok(String commands, String... answers) {
        Rig.Result result = rig.run(commands, keys(answers));
        assertThat(result.outcome()).as(result.console()).isEqualTo(Processor.Outcome.DONE);
        return result.console();
    }

    /** What a command string wrote, as one line, since messages wrap; it must fail. */
    protected String fails(String commands, String... answers) {
        Rig.Result result = rig.run(commands, keys(answers));
        assertThat(result.outcome()).as(result.console()).isEqualTo(Processor.Outcome.FAILED);
        return result.console().replace('\n', ' ');
    }

    /** The lines that one command wrote after its own was shown. */
    protected List<String> lines(String command) {
        return ok(command)
                .lines()
                .dropWhile(line -> !line.endsWith("}" + command))
                .skip(1)
                .toList();
    }

    /** Makes every later slave user 1, without privilege. */
    protected void withoutPrivilege() {
        rig.boot(Configuration.standard().patched(Parameter.AUTUSR, 0, new byte[] {1}));
    }

    protected FileInfo info(char drive, String name) {
        return rig.files(drive).stream()
                .filter(file -> file.name().toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    protected String attributes(char drive, String name) {
        return Attribute.letters(info(drive, name).attributes());
    }

    protected static byte[] noise(int kilobytes) {
        byte[] bytes = new byte[kilobytes * 1024];
        new Random(kilobytes).nextBytes(bytes);
        return bytes;
    }

    /** Puts in a drive a copy of a disk in which one sector cannot be read. */
    protected void insertFlawed(char drive, Disk disk, int track, int index) {
        MemoryStore store = MemoryStore.of(disk.bytes());
        Container image = new RawImage(store);
        Container flawed = (Container) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Container.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("readRun")) {
                        return InvocationHandler.invokeDefault(proxy, method, arguments);
                    }
                    if (method.getName().equals("read") && arguments[1].equals(track) && arguments[2].equals(index)) {
                        throw new MediaException("The sector is marked bad.");
                    }
                    return method.invoke(image, arguments);
                });
        rig.insert(
                drive,
                new Disk(new Disk.Origin("flawed", null, "flawed", null, "", false), store, flawed, disk.layout()));
    }

    protected Path insertFolder(char drive) throws IOException {
        Path folder = Files.createDirectory(home.resolve("folder"));
        rig.workstation.drives().insert(drive - 'A', folder, null, false);
        return folder;
    }

    private static String keys(String... answers) {
        return answers.length == 0 ? "" : String.join("\n", answers) + "\n";
    }
}
