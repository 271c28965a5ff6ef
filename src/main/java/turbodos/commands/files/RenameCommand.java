package turbodos.commands.files;

import java.util.Set;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.DiskFiles;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.FoundFile;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.FileReference;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileName;

/** RENAME: gives files new names, never one that is taken. */
public final class RenameCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(2, 2, "YN");
        FileReference old = tail.files(0);
        FileReference fresh = tail.files(1);
        FileAt pattern = call.locate(
                new FileReference(shared(old.user(), fresh.user()), shared(old.drive(), fresh.drive()), old.name()));
        Set<FileName> taken = call.files().names(pattern);
        FileChoice.each(
                call,
                pattern,
                FileChoice.matching(call, pattern),
                options,
                "rename",
                file -> rename(
                        call,
                        file,
                        pattern.named(fresh.name().filledFrom(file.at().name())),
                        taken));
    }

    /** The drive or user that either name gives. */
    private static int shared(int old, int fresh) {
        if (old >= 0 && fresh >= 0 && old != fresh) {
            throw new WrongForm("A file keeps its drive and user. COPY with option E moves it.");
        }
        return Math.max(old, fresh);
    }

    private static void rename(Invocation call, FoundFile file, FileAt target, Set<FileName> taken) {
        if (target.name().spellsAttributes()) {
            call.files().rename(file.at(), target.name());
            call.say("Attributes of " + file + " set");
            return;
        }
        target.requireOrdinary();
        if (file.is(Attribute.READ_ONLY)) {
            throw DiskFiles.readOnly(file.at());
        }
        if (taken.contains(target.name())) {
            throw new CommandFailure(
                    "Cannot rename " + file + ": " + target + " exists. Delete it or choose another name.");
        }
        call.files().rename(file.at(), target.name());
        taken.remove(file.at().name());
        taken.add(target.name());
        call.say(file + " renamed to " + target);
    }
}
