package turbodos.commands.logon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.UserCalls;
import turbodos.media.cpm.FileName;
import turbodos.text.TextFile;

/**
 * USERID.SYS: lines of {@code userid, [password], userno[P], [drive]}. Case does not matter, and a semicolon at the
 * start of a line or after its user number starts a comment. A line that cannot be read lets nobody in.
 *
 * @param problems a sentence for each line that cannot be read; none quotes the line, which may hold a password
 */
public record UserList(List<UserList.Entry> entries, List<String> problems) {
    public static final FileName FILE = FileName.of("USERID.SYS");

    private static final int LONGEST = 8;
    private static final Pattern USER = Pattern.compile("(\\d{1,2})\\s*(P?)");

    /**
     * One id, in upper case.
     *
     * @param password empty if none is asked for
     * @param drive -1 where none is given
     */
    public record Entry(String id, String password, int user, boolean privileged, int drive) {
        public boolean accepts(String typed) {
            return MessageDigest.isEqual(
                    password.getBytes(UTF_8),
                    typed.strip().toUpperCase(Locale.ROOT).getBytes(UTF_8));
        }
    }

    public UserList {
        entries = List.copyOf(entries);
        problems = List.copyOf(problems);
    }

    public static UserList parse(byte[] file) {
        List<Entry> entries = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<String> lines = TextFile.lines(file);
        for (int i = 0; i < lines.size(); i++) {
            List<String> fields = fields(lines.get(i).toUpperCase(Locale.ROOT));
            if (fields.get(0).startsWith(";") || String.join("", fields).isEmpty()) {
                continue;
            }
            try {
                Entry entry = entry(fields);
                if (entries.stream().anyMatch(earlier -> earlier.id().equals(entry.id()))) {
                    throw new CommandFailure("its id is on an earlier line too");
                }
                entries.add(entry);
            } catch (CommandFailure wrong) {
                problems.add(FILE + " line " + (i + 1) + " is ignored: " + wrong.getMessage() + ".");
            }
        }
        return new UserList(entries, problems);
    }

    public Optional<Entry> find(String id) {
        return entries.stream()
                .filter(entry -> entry.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** At least four fields, trimmed, and without the quotes that a spreadsheet adds. */
    private static List<String> fields(String line) {
        String[] parts = line.split(",", 3);
        if (parts.length == 3) {
            parts[2] = parts[2].replaceFirst(";.*", "");
        }
        List<String> fields = new ArrayList<>();
        for (String field : String.join(",", parts).split(",", -1)) {
            fields.add(field.strip().replaceFirst("^\"(.*)\"$", "$1").strip());
        }
        while (fields.size() < 4) {
            fields.add("");
        }
        return fields;
    }

    private static Entry entry(List<String> fields) {
        String id = fields.get(0);
        String password = fields.get(1);
        String drive = fields.get(3);
        Matcher user = USER.matcher(fields.get(2));
        if (fields.get(2).isEmpty()
                || !String.join("", fields.subList(4, fields.size())).isEmpty()) {
            throw new CommandFailure("write it as id, password, user number, drive, with commas between");
        }
        if (id.isEmpty() || !typeable(id) || !typeable(password)) {
            throw new CommandFailure("an id has 1 to 8 ASCII characters, and a password up to 8");
        }
        if (!user.matches() || Integer.parseInt(user.group(1)) >= UserCalls.LOGGED_OFF) {
            throw new CommandFailure("the user number must be 0 to 30, with P after it for privilege");
        }
        if (!drive.matches("([A-P]:?)?")) {
            throw new CommandFailure("the drive must be A to P");
        }
        return new Entry(
                id,
                password,
                Integer.parseInt(user.group(1)),
                !user.group(2).isEmpty(),
                drive.isEmpty() ? -1 : drive.charAt(0) - 'A');
    }

    private static boolean typeable(String text) {
        return text.length() <= LONGEST && Wording.visible(text).equals(text);
    }
}
