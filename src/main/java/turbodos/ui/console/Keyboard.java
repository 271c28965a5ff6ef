package turbodos.ui.console;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import turbodos.terminal.Arrow;
import turbodos.terminal.Terminal;

/** Turns the host's key events into the bytes of a terminal's keyboard. */
final class Keyboard {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final Map<KeyCode, Arrow> ARROWS = Map.of(
            KeyCode.UP,
            Arrow.UP,
            KeyCode.DOWN,
            Arrow.DOWN,
            KeyCode.LEFT,
            Arrow.LEFT,
            KeyCode.RIGHT,
            Arrow.RIGHT,
            KeyCode.KP_UP,
            Arrow.UP,
            KeyCode.KP_DOWN,
            Arrow.DOWN,
            KeyCode.KP_LEFT,
            Arrow.LEFT,
            KeyCode.KP_RIGHT,
            Arrow.RIGHT);
    private static final Map<Character, String> LOOKALIKES =
            Map.of('‘', "'", '’', "'", '“', "\"", '”', "\"", '–', "-", '—', "--", 'ß', "ss", '\uFEFF', "");

    /** What a key sends. The bytes of a cursor key must reach the program even where one of them means attention. */
    record Stroke(String bytes, boolean cursorKey) {
        static final Stroke NONE = new Stroke("", false);
    }

    private final Terminal terminal;
    private final ConsoleOptions options;

    Keyboard(Terminal terminal, ConsoleOptions options) {
        this.terminal = terminal;
        this.options = options;
    }

    /** Control and editing keys. Printable ones come from {@link #typed}, which knows the layout. */
    Stroke pressed(KeyEvent key) {
        // Windows reports AltGr as Ctrl with Alt.
        if (key.isAltDown() || key.isMetaDown()) {
            return Stroke.NONE;
        }
        String moving = cursorKey(key);
        if (!moving.isEmpty()) {
            return new Stroke(moving, true);
        }
        boolean swapped = options.backspaceIsDelete.get();
        return new Stroke(
                switch (key.getCode()) {
                    case ENTER -> key.isControlDown() ? "\n" : "\r";
                    case TAB -> key.isControlDown() ? "" : "\t";
                    case ESCAPE -> "\033";
                    case BACK_SPACE -> swapped ? "\177" : "\b";
                    case DELETE -> "\177";
                    default -> key.isControlDown() ? control(key) : "";
                },
                false);
    }

    /** Printable characters, however they were made: with Shift, AltGr, Option or a dead key. */
    static String typed(KeyEvent key) {
        boolean command = key.isMetaDown()
                || (key.isControlDown() && !key.isAltDown())
                || (key.isAltDown()
                        && !key.isControlDown()
                        && !MAC
                        && key.getCharacter().matches("[A-Za-z0-9]"));
        return command ? "" : ascii(key.getCharacter().replaceAll("\\p{Cntrl}", ""));
    }

    /** Text as a terminal could type it: Return for each line end, no accents, and a question mark for the rest. */
    static String ascii(String text) {
        StringBuilder plain = new StringBuilder();
        java.text.Normalizer.normalize(text.replace("\r\n", "\r").replace('\n', '\r'), java.text.Normalizer.Form.NFKD)
                .codePoints()
                .forEach(c -> {
                    if (c < 0x80) {
                        plain.append((char) c);
                    } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                        plain.append(c > 0xFFFF ? "?" : LOOKALIKES.getOrDefault((char) c, "?"));
                    }
                });
        return plain.toString();
    }

    /** Which way a cursor key points. At the prompt only up and down mean anything. */
    static Arrow direction(KeyEvent key) {
        return ARROWS.getOrDefault(key.getCode(), Arrow.RIGHT);
    }

    private String cursorKey(KeyEvent key) {
        Arrow arrow = ARROWS.get(key.getCode());
        if (!options.diamond.get()) {
            return arrow == null ? "" : new String(terminal.arrow(arrow), US_ASCII);
        }
        boolean far = key.isControlDown();
        String letters = arrow != null
                ? switch (arrow) {
                    case UP -> far ? "W" : "E";
                    case DOWN -> far ? "Z" : "X";
                    case LEFT -> far ? "A" : "S";
                    case RIGHT -> far ? "F" : "D";
                }
                : switch (key.getCode()) {
                    case PAGE_UP -> "R";
                    case PAGE_DOWN -> "C";
                    case HOME -> far ? "QR" : "QS";
                    case END -> far ? "QC" : "QD";
                    case DELETE -> "G";
                    case INSERT -> "V";
                    default -> "";
                };
        return letters.chars().mapToObj(Keyboard::control).collect(Collectors.joining());
    }

    private static String control(KeyEvent key) {
        KeyCode code = key.getCode();
        // With Shift, a letter is one of the window's shortcuts.
        if (code.isLetterKey()) {
            return key.isShiftDown() && !MAC ? "" : control(code.getCode());
        }
        return switch (code) {
            case SPACE, AT, DIGIT2 -> control('@');
            case OPEN_BRACKET -> control('[');
            case BACK_SLASH -> control('\\');
            case CLOSE_BRACKET -> control(']');
            case CIRCUMFLEX, DIGIT6 -> control('^');
            case UNDERSCORE, MINUS, SLASH -> control('_');
            default -> "";
        };
    }

    static String control(int letter) {
        return String.valueOf((char) (letter & 0x1F));
    }
}
