package turbodos.commands.support;

import turbodos.kernel.api.Fcb;
import turbodos.media.cpm.FileName;

/** A file, or a pattern of files, in a user area of a drive. It prints as {@code 0A:NAME.TYP}. */
public record FileAt(int user, int drive, FileName name) {
    public FileAt named(FileName other) {
        return new FileAt(user, drive, other);
    }

    public FileAt typed(String type) {
        return named(name.withType(type));
    }

    /** This pattern, or every file if it has no name. */
    public FileAt orAll() {
        return name.isBlank() ? named(FileName.ANY) : this;
    }

    public Fcb fcb() {
        return Fcb.of(drive, name);
    }

    /** Whether renaming a file to this name would set its attributes instead. */
    public boolean spellsAttributes() {
        for (char letter : name.padded().toCharArray()) {
            if ("+-# ".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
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
