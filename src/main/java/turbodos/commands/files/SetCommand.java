package turbodos.commands.files;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandOptions;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.FileChoice;
import turbodos.commands.support.FoundFile;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.media.cpm.Attribute;

/** SET: sets and clears the attributes of files, or protects a drive. */
public final class SetCommand implements Command {
    @Override
    public boolean prompts() {
        return true;
    }

    @Override
    public void run(Invocation call, CommandTail tail) {
        CommandOptions options = tail.expect(1, 1, "+-ESFRGAYN");
        int set = mask(options, '+');
        int clear = mask(options, '-');
        if ((set | clear) == 0) {
            throw new WrongForm("Say which attributes to set or clear.");
        }
        if ((set & clear) != 0) {
            throw new WrongForm("Attribute " + Attribute.letters(set & clear) + " cannot be both set and cleared.");
        }
        FileAt pattern = call.locate(tail.reference(0));
        if (pattern.name().isBlank()) {
            protect(call, pattern.drive(), set, clear);
            return;
        }
        FileChoice.each(call, pattern, FileChoice.matching(call, pattern), options, "set", file -> {
            int attributes = (file.attributes() | set) & ~clear;
            call.files().setAttributes(file.at(), attributes);
            call.say(ShowCommand.describe(new FoundFile(file.at(), attributes)));
        });
    }

    private static void protect(Invocation call, int drive, int set, int clear) {
        if ((set | clear) != Attribute.READ_ONLY.bit()) {
            throw new WrongForm("A drive takes only +R or -R. For all its files, give *.* as the name.");
        }
        if (!call.disks().protect(drive, set != 0)) {
            throw call.refused(
                    "Cannot change the protection of drive " + Wording.letter(drive),
                    "The disk itself is write-protected.");
        }
        call.say(ShowCommand.describe(call, drive));
    }

    /** The attributes whose letters follow a sign. */
    private static int mask(CommandOptions options, char wanted) {
        int mask = 0;
        char sign = 0;
        for (char letter : options.flags().toCharArray()) {
            if (letter == '+' || letter == '-') {
                sign = letter;
            }
            for (Attribute attribute : Attribute.values()) {
                if (attribute.letter() == letter && sign == 0) {
                    throw new WrongForm("Put + or - before " + letter + ".");
                }
                if (attribute.letter() == letter && sign == wanted) {
                    mask |= attribute.bit();
                }
            }
        }
        return mask;
    }
}
