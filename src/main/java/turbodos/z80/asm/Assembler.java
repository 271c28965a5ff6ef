package turbodos.z80.asm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Assembles Z80 source, in as many passes as its forward references need. */
public final class Assembler {
    private static final int MAX_PASSES = 20;

    private Assembler() {}

    /** Assembles a text that includes no files. */
    public static Assembly assemble(String source) {
        return assemble("SOURCE", source.getBytes(UTF_8), Includes.NONE);
    }

    /** Assembles a file as an editor saved it. The name appears in errors. */
    public static Assembly assemble(String name, byte[] source, Includes includes) {
        List<SourceLine> lines = SourceLine.read(name, source);
        Map<String, Optional<byte[]>> files = new HashMap<>();
        Includes readOnce = file -> files.computeIfAbsent(file, includes::read);
        Map<String, Integer> known = Map.of();
        for (int count = 1; ; count++) {
            AssemblyPass pass = new AssemblyPass(new SymbolTable(known, count == MAX_PASSES), readOnce);
            boolean finished = pass.run(lines);
            Assembly assembly = pass.result();
            if (!finished || count == MAX_PASSES || assembly.symbols().equals(known)) {
                return assembly;
            }
            known = assembly.symbols();
        }
    }
}
