package turbodos.commands.gen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import turbodos.commands.support.CommandTail;
import turbodos.kernel.api.FileReference;
import turbodos.media.cpm.FileName;
import turbodos.text.TextFile;

/**
 * A module that a .GEN file names.
 *
 * @param library whether {@code /S} follows it, so that only the modules needed are taken from it
 */
record ModuleEntry(String place, FileReference file, boolean library) {
    static List<ModuleEntry> parse(FileName name, byte[] text, GenErrors errors) {
        List<ModuleEntry> modules = new ArrayList<>();
        List<String> lines = TextFile.lines(text);
        for (int i = 0; i < lines.size(); i++) {
            String place = GenErrors.place(name, i);
            StringTokenizer words =
                    new StringTokenizer(lines.get(i).replaceFirst(";.*", "").toUpperCase(Locale.ROOT), " \t\f,");
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                errors.at(
                        place,
                        () -> modules.add(new ModuleEntry(
                                place,
                                CommandTail.fileIn(word.replaceFirst("/S$", "")).orType("REL"),
                                word.endsWith("/S"))));
            }
        }
        return modules;
    }

    String name() {
        return file.name().stem();
    }
}
