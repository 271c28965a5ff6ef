package turbodos.media.detect;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import turbodos.media.Container;
import turbodos.media.Layout;

/** Recognises what else people mistake for a CP/M disk, so that a refusal can say what was found. */
final class ForeignDisk {
    private static final Pattern P_SYSTEM =
            Pattern.compile("\\x00\\x00(?:[\\x06\\x0A]\\x00|\\x00[\\x06\\x0A])\\x00\\x00[\\x01-\\x07][0-9A-Z]");
    private static final Pattern DOS = Pattern.compile(
            "[\\xEB\\xE9].{10}\\x00[\\x02\\x04][\\x01\\x02\\x04\\x08]..[\\x01\\x02].{4}[\\xF0-\\xFF]", Pattern.DOTALL);
    private static final Pattern TEXT = Pattern.compile("[\\t\\r\\n\\x1A -~]+");
    private static final int BASIC_DIRECTORY_TRACK = 70;

    private ForeignDisk() {}

    /** Another system whose marks the image bears. */
    static Optional<String> system(Container container, List<Trial> trials) {
        for (Trial trial : trials) {
            Layout layout = trial.layout();
            if (container.fit(layout) != Container.Fit.EXACT) {
                continue;
            }
            if (DOS.matcher(text(container, layout, 0, 0)).lookingAt()) {
                return Optional.of("an MS-DOS boot sector");
            }
            for (int track = 0; track < Math.min(2, layout.tracks()); track++) {
                for (int index = 0; index < layout.sectorsOn(track); index++) {
                    if (P_SYSTEM.matcher(text(container, layout, track, index)).lookingAt()) {
                        return Optional.of("a UCSD p-System volume header");
                    }
                }
            }
            if (layout.container().equals("altair")
                    && layout.tracks() > BASIC_DIRECTORY_TRACK
                    && isBasicDirectory(text(container, layout, BASIC_DIRECTORY_TRACK, 0))) {
                return Optional.of("an Altair Disk BASIC or DOS directory on track 70");
            }
        }
        return Optional.empty();
    }

    /** A name of eight characters, its first track and sector, and a mode of 2 or 4. */
    private static boolean isBasicDirectory(String sector) {
        return Pattern.compile("[\\x00 -~][ -~]{7}[\\x00-\\x4C][\\x00-\\x1F][\\x02\\x04]")
                .matcher(sector)
                .lookingAt();
    }

    /** What the image holds, as far as can be told. */
    static String describe(Container container, List<Trial> trials) {
        Optional<String> system = system(container, trials);
        if (system.isPresent()) {
            return "it has " + system.get();
        }
        for (Trial trial : trials) {
            if (container.fit(trial.layout()) == Container.Fit.EXACT) {
                return "as " + trial.layout().name() + ", " + trial.reason();
            }
        }
        if (!trials.isEmpty()
                && TEXT.matcher(text(container, trials.get(0).layout(), 0, 0)).matches()) {
            return "it begins with text";
        }
        return trials.isEmpty() ? "no layout has that geometry" : "no layout finds a directory in it";
    }

    private static String text(Container container, Layout layout, int track, int index) {
        try {
            return new String(container.read(layout, track, index), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
