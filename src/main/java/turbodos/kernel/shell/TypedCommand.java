package turbodos.kernel.shell;

import java.util.Optional;
import java.util.OptionalInt;
import turbodos.kernel.api.FileReference;
import turbodos.kernel.process.Caller;

/** One command of a string, in upper case: the word that names its program, and its tail with the leading space. */
record TypedCommand(String word, String tail) {
    private static final int LONGEST_TAIL = 127;

    static TypedCommand of(String text) {
        StringBuilder upper = new StringBuilder();
        text.chars().forEach(c -> upper.append((char) (c >= 'a' && c <= 'z' ? c - 0x20 : c)));
        int end = 0;
        while (end < upper.length() && " ;=,".indexOf(upper.charAt(end)) < 0) {
            end++;
        }
        return new TypedCommand(upper.substring(0, end), upper.substring(end));
    }

    boolean isComment() {
        return word.isEmpty() && tail.startsWith(";");
    }

    /** What a message calls it. */
    String name() {
        return word.isEmpty() ? tail : word;
    }

    Optional<FileReference> program() {
        return FileReference.parse(word);
    }

    /** Why a caller cannot run it, whatever is on the disks. */
    Optional<String> objection(Caller caller) {
        OptionalInt foreign = (word + tail).codePoints().filter(c -> c > 0x7F).findFirst();
        if (foreign.isPresent()) {
            // It would reach the program as another letter or as a wild card, and so name another file.
            return Optional.of(
                    String.format("Character U+%04X is not ASCII. Spell the command without it", foreign.getAsInt()));
        }
        int user = program().map(FileReference::user).orElse(-1);
        if (user >= 0 && user != caller.user() && !caller.privileged()) {
            return Optional.of("A user prefix needs a privileged log-on");
        }
        return tail.length() > LONGEST_TAIL
                ? Optional.of("Command tail longer than " + LONGEST_TAIL + " characters")
                : Optional.empty();
    }
}
