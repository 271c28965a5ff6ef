package turbodos.media.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.MediaException;

/** Ranks the layouts that an image might have, and picks one. */
public final class Detector {
    /** Scores this close are a tie. */
    private static final int MARGIN = 3;

    /**
     * A layout that the image was made or confirmed with.
     *
     * @param certain whether the image is known not to have been replaced since; if not, the name only breaks a tie
     */
    public record Hint(String layout, boolean certain) {
        public static final Hint NONE = new Hint("", false);
    }

    private Detector() {}

    /** Every layout whose geometry the image allows: the plausible ones first, and of those the best. */
    public static List<Trial> rank(Container container, List<Layout> layouts, Hint hint) {
        Optional<Layout> stated = container.statedLayout();
        if (stated.isPresent()) {
            return List.of(Trial.of(container, stated.get()).settled(Trial.DECISIVE, "the header gives the layout"));
        }
        List<Trial> trials = new ArrayList<>();
        // A label on an image of the right size makes the costlier trials needless.
        for (boolean exact : List.of(true, false)) {
            for (Layout layout : layouts) {
                Container.Fit fit = container.fit(layout);
                if (fit != Container.Fit.NONE && exact == (fit == Container.Fit.EXACT)) {
                    trials.add(hinted(Trial.of(container, layout), hint));
                }
            }
            sort(trials);
            if (!trials.isEmpty() && trials.get(0).score() > Trial.DECISIVE / 2) {
                return trials;
            }
        }
        return trials;
    }

    private static Trial hinted(Trial trial, Hint hint) {
        if (!trial.layout().name().equals(hint.layout())) {
            return trial;
        }
        String why = "it was made or confirmed with this layout";
        if (hint.certain()) {
            return trial.settled(Trial.DECISIVE, why);
        }
        return trial.plausible() ? trial.settled(2 * MARGIN, why) : trial;
    }

    private static void sort(List<Trial> trials) {
        trials.sort((a, b) ->
                a.plausible() == b.plausible() ? Integer.compare(b.score(), a.score()) : a.plausible() ? -1 : 1);
    }

    /** The one layout that fits best. */
    public static Trial choose(String name, Container container, List<Layout> layouts, Hint hint)
            throws MediaException {
        List<Trial> trials = rank(container, layouts, hint);
        if (trials.isEmpty() || !trials.get(0).plausible()) {
            throw new MediaException(
                    name + " is not a CP/M disk in any known layout; if it is one, name its format or add a diskdef.");
        }
        Trial best = trials.get(0);
        List<Trial> tied = new ArrayList<>();
        for (Trial trial : trials) {
            if (trial.plausible() && best.score() - trial.score() <= MARGIN && !repeats(trial.layout(), tied)) {
                tied.add(trial);
            }
        }
        if (tied.size() > 1) {
            throw new AmbiguousFormat(
                    name,
                    tied.stream()
                            .map(t -> new AmbiguousFormat.Candidate(
                                    t.layout(),
                                    t.reason(),
                                    t.survey().directory().list()))
                            .toList());
        }
        return best;
    }

    /** Whether a layout reads and writes just as an earlier one does. */
    private static boolean repeats(Layout layout, List<Trial> earlier) {
        for (Trial trial : earlier) {
            Layout other = trial.layout();
            if (other.fingerprint() == layout.fingerprint()
                    && other.rawSize() == layout.rawSize()
                    && other.sideOrder() == layout.sideOrder()) {
                return true;
            }
        }
        return false;
    }
}
