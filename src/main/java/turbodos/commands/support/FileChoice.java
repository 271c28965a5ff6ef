package turbodos.commands.support;

import java.util.List;
import java.util.function.Consumer;

/** Works through the files of a pattern. Option Y confirms each, N none; with wild cards and neither, it asks which. */
public final class FileChoice {
    private FileChoice() {}

    /** The files that match; fails if there is none. */
    public static List<FoundFile> matching(Invocation call, FileAt pattern) {
        List<FoundFile> found = call.files().find(pattern);
        if (found.isEmpty()) {
            throw DiskFiles.notFound(pattern);
        }
        return found;
    }

    /** Acts on each chosen file. A failure is reported and the rest go on, unless a disk is full. */
    public static void each(
            Invocation call,
            FileAt pattern,
            List<FoundFile> files,
            CommandOptions options,
            String verb,
            Consumer<FoundFile> action) {
        char mode = options.either('Y', 'N');
        boolean confirm = mode == 'Y'
                || (mode == 0
                        && pattern.name().isWild()
                        && call.confirm(
                                pattern + " matches " + Wording.count(files.size(), "file") + ". Confirm each one"));
        for (FoundFile file : files) {
            if (confirm && !call.confirm("OK to " + verb + " " + file)) {
                continue;
            }
            try {
                if (file.at().name().isWild() && call.files().find(file.at()).size() > 1) {
                    throw new CommandFailure(
                            file + " has a ? in its name, which stands for other files too. Rename those first.");
                }
                action.accept(file);
            } catch (NoRoom full) {
                throw full;
            } catch (CommandFailure failure) {
                call.complain(failure.getMessage());
            }
        }
    }
}
