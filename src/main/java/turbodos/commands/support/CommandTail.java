package turbodos.commands.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import turbodos.kernel.api.FileReference;
import turbodos.media.cpm.FileName;

/** A command's arguments: words, then options after a semicolon. What does not fit throws {@link WrongForm}. */
public final class CommandTail {
    private final String text;
    private final List<String> words = new ArrayList<>();
    private final String options;

    CommandTail(String tail) {
        text = tail.strip();
        int semicolon = text.indexOf(';');
        options = semicolon < 0 ? "" : text.substring(semicolon + 1);
        StringTokenizer tokens = new StringTokenizer(semicolon < 0 ? text : text.substring(0, semicolon), " \t,");
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
    }

    /** The whole tail, trimmed. */
    public String text() {
        return text;
    }

    /** The text after the first word, where a semicolon is a character like any other. */
    public String rest() {
        return text.substring(first().length()).strip();
    }

    /** The text up to the first space. */
    public String first() {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return text.substring(0, end);
    }

    public List<String> words() {
        return Collections.unmodifiableList(words);
    }

    /** Checks the number of words, and that every option is one of the given letters. */
    public CommandOptions expect(int least, int most, String letters) {
        return expect(least, most, letters, "");
    }

    /** The same, where the letters of {@code valued} take a number, or {@code =} and a letter. */
    public CommandOptions expect(int least, int most, String letters, String valued) {
        if (words.size() < least) {
            throw new WrongForm("An argument is missing.");
        }
        if (words.size() > most) {
            throw new WrongForm(words.get(most) + " is one argument too many.");
        }
        return new CommandOptions(options, letters, valued);
    }

    /** A word as a reference that may be wild or have no name; an absent word has none. */
    public FileReference reference(int index) {
        return index < words.size() ? referenceIn(words.get(index)) : new FileReference(-1, -1, FileName.of(""));
    }

    /** A word that names files, perhaps by wild cards. */
    public FileReference files(int index) {
        return named(words.get(index));
    }

    /** A word that names one file. */
    public FileReference file(int index) {
        return fileIn(words.get(index));
    }

    /** A word such as {@code B:} or {@code B}, or the given drive if the word is absent. */
    public int drive(int index, int otherwise) {
        return index < words.size() ? drive(index) : otherwise;
    }

    public int drive(int index) {
        return letter(words.get(index), "drive");
    }

    /** Text that names one file. */
    public static FileReference fileIn(String word) {
        FileReference reference = named(word);
        if (reference.name().isWild()) {
            throw new WrongForm(word + " has wild cards. Name one file.");
        }
        return reference;
    }

    /** A drive, printer or queue, A to P, counted from 0. */
    public static int letter(String word, String kind) {
        boolean single = word.length() == 1 || (word.length() == 2 && word.charAt(1) == ':');
        if (!single || word.charAt(0) < 'A' || word.charAt(0) > 'P') {
            throw new WrongForm((word.isEmpty() ? "The " + kind + " is missing" : word + " is not a " + kind)
                    + ". Give a letter from A to P.");
        }
        return word.charAt(0) - 'A';
    }

    /** A decimal number within bounds. */
    public static int number(String word, int least, int most, String kind) {
        int value = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
        if (value < least || value > most) {
            throw new WrongForm("The " + kind + " must be from " + least + " to " + most
                    + (word.isEmpty() ? "." : ", not " + word + "."));
        }
        return value;
    }

    private static FileReference named(String word) {
        if (word.isEmpty()) {
            throw new WrongForm("A file name is missing.");
        }
        FileReference reference = referenceIn(word);
        if (reference.name().isBlank()) {
            throw new WrongForm("A file name is missing after " + word);
        }
        return reference;
    }

    private static FileReference referenceIn(String word) {
        if (FileName.goesOnAfterStar(word)) {
            throw new WrongForm(word
                    + " is not a pattern. Nothing may follow a * in a name or type; a ? stands for one character.");
        }
        Optional<FileReference> reference = FileReference.parse(word);
        if (reference.isEmpty()) {
            throw new WrongForm(
                    word
                            + " is not a file name. A name has up to 8 characters and its type up to 3; drives are A to P, users 0 to 31.");
        }
        return reference.get();
    }
}
