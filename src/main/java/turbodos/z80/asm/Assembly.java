package turbodos.z80.asm;

import java.util.List;
import java.util.Map;

/**
 * What a source assembled to.
 *
 * @param origin the address of the first byte of code
 * @param code from the lowest to the highest address assembled, with zeros in any gaps; empty if there are errors
 * @param symbols labels and constants by their names in capitals, in alphabetical order
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assembly(
        int origin, byte[] code, List<AssemblyError> errors, Map<String, Integer> symbols, String listing) {}
