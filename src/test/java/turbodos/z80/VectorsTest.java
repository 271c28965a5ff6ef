package turbodos.z80;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** The single-step cases of SingleStepTests/z80: the whole state before and after one instruction. */
class VectorsTest {
    private static final Path VECTORS = Path.of("../shared/vectors/z80-single-step.jsonl.gz");

    @Test
    void everyCasePasses() throws IOException {
        assumeTrue(Files.exists(VECTORS), "the vectors are not beside the project");
        List<String> failures = new ArrayList<>();
        int cases = 0;
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(Files.newInputStream(VECTORS)), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine(), cases++) {
                check(JsonParser.parseString(line).getAsJsonObject(), failures);
            }
        }
        assertThat(failures.stream().limit(40))
                .as("the first of %d differences", failures.size())
                .isEmpty();
        assertThat(cases).isEqualTo(40_100);
    }

    private static void check(JsonObject vector, List<String> failures) {
        String name = vector.get("name").getAsString();
        JsonArray expectedTraffic = vector.has("ports") ? vector.getAsJsonArray("ports") : new JsonArray();
        JsonArray traffic = new JsonArray();
        Z80 cpu = new Z80(memory(vector.getAsJsonObject("initial")), new Ports() {
            @Override
            public int in(int port) {
                int value = expectedTraffic.get(0).getAsJsonArray().get(1).getAsInt();
                traffic.add(JsonParser.parseString("[%d,%d,r]".formatted(port, value)));
                return value;
            }

            @Override
            public void out(int port, int value) {
                traffic.add(JsonParser.parseString("[%d,%d,w]".formatted(port, value)));
            }
        });
        load(cpu, vector.getAsJsonObject("initial"));
        long states = cpu.run(1);
        JsonObject expected = vector.getAsJsonObject("final");
        Map<String, Integer> actual = state(cpu);
        for (String key : expected.keySet()) {
            if (!key.equals("ram") && expected.get(key).getAsInt() != actual.get(key)) {
                failures.add(name + ": " + key + " is " + actual.get(key) + ", not " + expected.get(key));
            }
        }
        if (states != vector.get("cycles").getAsInt()) {
            failures.add(name + ": " + states + " T-states");
        }
        if (!Arrays.equals(cpu.memory(), memory(expected))) {
            failures.add(name + ": memory");
        }
        if (!traffic.equals(expectedTraffic)) {
            failures.add(name + ": ports " + traffic);
        }
    }

    private static byte[] memory(JsonObject state) {
        byte[] memory = new byte[Z80.MEMORY_SIZE];
        for (JsonElement cell : state.getAsJsonArray("ram")) {
            memory[cell.getAsJsonArray().get(0).getAsInt()] =
                    (byte) cell.getAsJsonArray().get(1).getAsInt();
        }
        return memory;
    }

    private static void load(Z80 cpu, JsonObject state) {
        ToIntFunction<String> value = key -> state.get(key).getAsInt();
        for (int code = 0; code < 8; code++) {
            if (code != 6) {
                cpu.setRegister(code, value.applyAsInt("bcdehl-a".substring(code, code + 1)));
            }
        }
        Map<String, IntConsumer> setters = Map.of(
                "f",
                cpu::setF,
                "pc",
                cpu::setPc,
                "sp",
                cpu::setSp,
                "ix",
                cpu::setIx,
                "iy",
                cpu::setIy,
                "af_",
                cpu::setAf2,
                "bc_",
                cpu::setBc2,
                "de_",
                cpu::setDe2,
                "hl_",
                cpu::setHl2,
                "r",
                cpu::setR);
        setters.forEach((key, setter) -> setter.accept(value.applyAsInt(key)));
        cpu.setI(value.applyAsInt("i"));
        cpu.memptr = value.applyAsInt("wz");
        cpu.interruptMode = value.applyAsInt("im");
        cpu.iff1 = value.applyAsInt("iff1") != 0;
        cpu.iff2 = value.applyAsInt("iff2") != 0;
        // Q is F after an instruction that computed flags, such as OR A, and zero after one that did not, such as NOP.
        cpu.last = value.applyAsInt("q") == 0 ? 0x00 : 0xB7;
    }

    private static Map<String, Integer> state(Z80 cpu) {
        Map<String, Integer> state = new HashMap<>();
        for (int code = 0; code < 8; code++) {
            state.put("bcdehl-a".substring(code, code + 1), cpu.register(code));
        }
        state.putAll(Map.of(
                "f", cpu.f(), "pc", cpu.pc(), "sp", cpu.sp(), "ix", cpu.ix(), "iy", cpu.iy(), "i", cpu.i(), "r",
                cpu.r()));
        state.putAll(Map.of(
                "af_", cpu.af2(), "bc_", cpu.bc2(), "de_", cpu.de2(), "hl_", cpu.hl2(), "wz", cpu.memptr & 0xFFFF));
        state.putAll(Map.of("im", cpu.interruptMode(), "iff1", cpu.iff1() ? 1 : 0, "iff2", cpu.iff2 ? 1 : 0));
        state.put("q", FlagBits.computedBy(cpu.last) ? cpu.f() : 0);
        state.put("ei", cpu.last == 0xFB ? 1 : 0);
        state.put("p", cpu.last == 0xED57 || cpu.last == 0xED5F ? 1 : 0);
        return state;
    }
}
