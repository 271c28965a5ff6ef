package turbodos.kernel.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.api.Fcb;
import turbodos.media.Disk;

/** Seeded nonsense, in registers and on the command line: the kernel never fails, and no disk is left unsound. */
class WildCallsTest extends CommandBench {
    /** The functions that wait, end or overwrite the puppet, write among its answers, or may rightly wreck a disk. */
    private static final Set<Integer> LEFT_OUT =
            Set.of(0, 1, 2, 6, 9, 10, 26, 64, 76, 79, 86, 105, 109, 110, 114, 120, 121, 122, 125, 126);

    private static final Set<Integer> TAKE_AN_FCB =
            Set.of(15, 16, 17, 18, 19, 20, 21, 22, 23, 30, 33, 34, 35, 36, 40, 66, 72, 98, 104);
    private static final List<String> FILES = List.of("B:X", "B:Y", "B:*.*", "C:X", "C:Z.?", "B:$.LOK", "C:$.DIR");
    private static final List<String> WORDS = List.of(
            "B:",
            "C:",
            "F:",
            "B:X",
            "C:X",
            "B:*.*",
            "3B:?",
            "*",
            ".",
            ":",
            "B:.X",
            "=",
            "A=",
            "=B",
            "N",
            "S=",
            "0",
            "99999999999",
            "SET",
            "B:$.LOK",
            "B:$.DIR",
            "'",
            ";",
            ";N",
            ";S",
            ";Q=",
            ";+",
            ";-R",
            ";L",
            ";E",
            ";D31",
            "{1}",
            "\1",
            ",");

    @BeforeEach
    void putFiles() throws IOException {
        insertFolder('C');
        rig.put("B:X", noise(3));
        rig.put("C:X", noise(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anyRegistersAndFcbs(int seed) {
        Random random = new Random(seed);
        Disk disk = rig.blank('B', "turbodos-8-sssd");
        Puppet z80 = new Puppet(rig);

        z80.call(101, 0xFF03);
        List<Integer> fcbs = FILES.stream().map(z80::fcb).toList();
        for (int n = 0; n < 2000; n++) {
            int function = random.nextBoolean() ? 15 + random.nextInt(26) : random.nextInt(128);
            int fcb = fcbs.get(random.nextInt(fcbs.size()));
            z80.poke(
                    fcb + Fcb.EX + random.nextInt(Fcb.LENGTH - Fcb.EX),
                    random.nextInt(4) == 0 ? random.nextInt(256) : 0);
            if (LEFT_OUT.contains(function)) {
                continue;
            }
            int number = (random.nextBoolean() ? 0 : random.nextInt(256) << 8)
                    | (random.nextBoolean() ? 1 + random.nextInt(2) : 16 + random.nextInt(240));
            z80.call(function, TAKE_AN_FCB.contains(function) ? fcb : number, 0x4000 + random.nextInt(0x100));
        }
        rig.close();
        assertThat(z80.running.console()).doesNotContain("kernel failed");
        assertThat(disk.survey().faults()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("turbodos.commands.Commands#names")
    void anyTail(String command) {
        Random random = new Random(command.hashCode());
        for (int n = 0; n < 40; n++) {
            StringBuilder line = new StringBuilder(command);
            random.ints(1 + random.nextInt(3), 0, WORDS.size())
                    .forEach(word -> line.append(' ').append(WORDS.get(word)));
            assertThat(rig.run(line.toString(), "N\n").console())
                    .as(line.toString())
                    .doesNotContain("kernel failed");
        }
    }
}
