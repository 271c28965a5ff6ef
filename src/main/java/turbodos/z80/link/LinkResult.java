package turbodos.z80.link;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A linked program.
 *
 * @param image memory from the origin to the end of the program, with zeros where nothing was loaded; empty if there
 *     are errors
 * @param start the entry point that the last module to name one gave
 * @param symbols the public symbols, in alphabetical order
 * @param map where each module and COMMON block went, as lines of text
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkResult(
        byte[] image, OptionalInt start, Map<String, Integer> symbols, String map, List<String> errors) {}
