package turbodos.kernel.api;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import turbodos.media.cpm.FileName;

/**
 * A file reference as people type it: {@code NAME.TYP}, {@code B:*.COM}, {@code 3B:X} or {@code B3:}.
 *
 * @param user -1 where none was given
 * @param drive -1 where none was given
 * @param name blank where none was given
 */
public record FileReference(int user, int drive, FileName name) {
    private static final Pattern FORM =
            Pattern.compile("(?:(\\d{1,2})?([A-P])?(\\d{1,2})?:)?([!-~&&[^.:,;=]]{0,8}(?:\\.[!-~&&[^.:,;=]]{0,3})?)");

    /** Empty if the text is no file reference, as when a name is too long. */
    public static Optional<FileReference> parse(String text) {
        Matcher match = FORM.matcher(text.toUpperCase(Locale.ROOT));
        if (!match.matches()
                || text.isEmpty()
                || text.startsWith(":")
                || FileName.goesOnAfterStar(text)
                || (match.group(1) != null && match.group(3) != null)) {
            return Optional.empty();
        }
        String digits = match.group(1) != null ? match.group(1) : match.group(3);
        int user = digits == null ? -1 : Integer.parseInt(digits);
        int drive = match.group(2) == null ? -1 : match.group(2).charAt(0) - 'A';
        return user > 31 ? Optional.empty() : Optional.of(new FileReference(user, drive, FileName.of(match.group(4))));
    }

    /** This reference with a type, if it has none. */
    public FileReference orType(String type) {
        return name.type().isEmpty() ? new FileReference(user, drive, name.withType(type)) : this;
    }

    public Fcb fcb() {
        return Fcb.of(drive, name);
    }

    @Override
    public String toString() {
        String place = (user < 0 ? "" : String.valueOf(user)) + (drive < 0 ? "" : String.valueOf((char) ('A' + drive)));
        return (place.isEmpty() ? "" : place + ":") + name;
    }
}
