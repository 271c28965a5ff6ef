package turbodos.commands.support;

import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileReference;
import turbodos.media.cpm.FileName;

/** A file, or a pattern of files, in a user area of a drive. It prints as {@code 0A:NAME.TYP}. */
public record FileAt(int user, int drive, FileName name) {
    public FileAt named(FileName other) {
        return new FileAt(user, drive, other);
    }

    public FileAt typed(String type) {
        return named(name.withType(type));
    }

    /** A file that this one names, which is in the same user area and drive unless it says otherwise. */
    public FileAt beside(FileReference other) {
        return new FileAt(
                other.user() < 0 ? user : other.user(), other.drive() < 0 ? drive : other.drive(), other.name());
    }

    /** What is made from this file. It takes from here whatever the wish leaves out, except the type. */
    public FileAt output(FileReference wish, String type) {
        if (wish.name().isWild()) {
            throw new WrongForm(wish + " has wild cards. Name one file.");
        }
        FileAt output = beside(wish.orType(type));
        return wish.name().stem().isEmpty()
                ? output.named(name.withType(output.name().type()))
                : output;
    }

    /** This pattern, or every file if it has no name. */
    public FileAt orAll() {
        return name.isBlank() ? named(FileName.ANY) : this;
    }

    public Fcb fcb() {
        return Fcb.of(drive, name);
    }

    /** Fails if no file can be given this name. */
    public void requireOrdinary() {
        if (FileCalls.PSEUDO_FILES.contains(name)) {
            throw new CommandFailure(
                    this + " cannot name a file: it is one of the system's pseudo-files. Choose another.");
        }
    }

    @Override
    public String toString() {
        String type = starred(name.type(), 3);
        return user + Wording.drive(drive) + starred(name.stem(), 8) + (type.isEmpty() ? "" : "." + type);
    }

    /** Shows a field that ends in question marks the way it was most likely typed. */
    private static String starred(String field, int width) {
        int end = field.length();
        while (end > 0 && field.charAt(end - 1) == '?') {
            end--;
        }
        return Wording.visible(field.length() == width && end < width - 1 ? field.substring(0, end) + "*" : field);
    }
}
