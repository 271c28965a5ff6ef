package turbodos.z80.asm;

import java.util.ArrayList;
import java.util.List;
import turbodos.text.TextFile;

/** A line and the place to blame for it. {@code macro} names the macro it was expanded from, or is empty. */
record SourceLine(String file, int number, String text, String macro) {
    static List<SourceLine> read(String file, byte[] data) {
        List<SourceLine> lines = new ArrayList<>();
        for (String text : TextFile.lines(TextFile.isUnicode(data) ? data : withoutWordStarMarks(data))) {
            lines.add(new SourceLine(file, lines.size() + 1, text, ""));
        }
        return lines;
    }

    /** WordStar sets bit 7 on some line ends and word ends. A marked line end is never Latin-1 or valid UTF-8. */
    private static byte[] withoutWordStarMarks(byte[] data) {
        boolean marked = false;
        for (int at = 1; at < data.length && !marked; at++) {
            marked = data[at - 1] == '\r' && data[at] == (byte) 0x8A;
        }
        if (!marked) {
            return data;
        }
        byte[] plain = data.clone();
        for (int at = 0; at < plain.length; at++) {
            plain[at] &= 0x7F;
        }
        return plain;
    }

    AssemblyError error(String message) {
        return new AssemblyError(file, number, macro.isEmpty() ? message : message + " (in macro " + macro + ")");
    }
}
