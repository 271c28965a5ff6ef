package turbodos.media.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.cpm.DiskLabel;

/** Ranks the layouts that an image might have, and picks one. */
public final class Detector {
    /** Scores this close are a tie. */
    private static final int MARGIN = 3;

    private static final int MOST_SKEWS = 32;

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
                if (fit != Container.Fit.NONE
                        && !layout.container().equals("yaze")
                        && exact == (fit == Container.Fit.EXACT)) {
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
        if (trials.isEmpty()
                || !trials.get(0).plausible()
                || (isUnproven(trials.get(0))
                        && ForeignDisk.system(container, trials).isPresent())) {
            throw new MediaException(name + " (" + container.name() + ", " + container.geometry()
                    + ") is not a CP/M disk in any known layout: " + ForeignDisk.describe(container, trials)
                    + "; if it is one, name its layout" + MediaException.BY_OPTION + " or add a diskdef.");
        }
        Trial best = trials.get(0);
        if (best.score() > Trial.DECISIVE / 2) {
            return best;
        }
        List<Trial> tied = new ArrayList<>();
        for (Trial trial : trials) {
            if (trial.plausible() && best.score() - trial.score() <= MARGIN && !repeats(trial.layout(), tied)) {
                tied.add(trial);
            }
        }
        List<Continuity> readings = new ArrayList<>();
        for (Trial trial : tied) {
            readings.add(Continuity.of(container, trial.layout(), trial.survey().directory()));
        }
        List<AmbiguousFormat.Candidate> left = new ArrayList<>();
        Trial winner = best;
        for (int i = 0; i < tied.size(); i++) {
            if (isBeaten(readings.get(i), readings)) {
                continue;
            }
            winner = tied.size() == 1
                    ? tied.get(i)
                    : tied.get(i).plus(0, "no rival's files read on better across sectors");
            if (readsBetterOtherwise(container, winner, readings.get(i))) {
                winner = winner.doubting("its files read on across sectors better with another skew");
            }
            left.add(new AmbiguousFormat.Candidate(
                    winner.layout(),
                    tied.get(i).reason(),
                    winner.survey().directory().list()));
        }
        if (left.size() > 1) {
            throw new AmbiguousFormat(name, left);
        }
        return winner;
    }

    private static boolean readsBetterOtherwise(Container container, Trial trial, Continuity reading) {
        Layout layout = trial.layout();
        for (int step = 1; reading.broken() && step < Math.min(layout.sectorsPerTrack(), MOST_SKEWS); step++) {
            Layout other = layout.withSkew(Layout.skewTable(layout.sectorsPerTrack(), step));
            if (Continuity.of(container, other, trial.survey().directory()).beats(reading)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUnproven(Trial trial) {
        return trial.survey().check().sound() == 0 && trial.score() < Trial.DECISIVE / 2;
    }

    private static boolean isBeaten(Continuity reading, List<Continuity> rivals) {
        for (Continuity rival : rivals) {
            if (rival.beats(reading)) {
                return true;
            }
        }
        return false;
    }

    /** The layout that the user named. It is refused only if the image's geometry, header or label rules it out. */
    public static Trial named(String name, Container container, Layout layout) throws MediaException {
        if (container.statedLayout().isPresent()) {
            if (!layout.container().equals("yaze")) {
                throw new MediaException(name + " states its own layout; leave the format out.");
            }
            return rank(container, List.of(), Hint.NONE).get(0);
        }
        if (container.fit(layout) == Container.Fit.NONE || layout.container().equals("yaze")) {
            throw new MediaException(name + " (" + container.name() + ", " + container.geometry()
                    + ") cannot have the format " + layout.name() + "; leave the format out to have it detected.");
        }
        Trial trial = Trial.of(container, layout).settled(Trial.DECISIVE, "it was named");
        Optional<DiskLabel> label = trial.survey().label();
        if (label.isPresent()
                && label.get().version() == DiskLabel.VERSION
                && label.get().layout() != layout.fingerprint()) {
            throw new MediaException(name + " has a label that names another layout than " + layout.name()
                    + "; leave the format out to have it detected.");
        }
        return trial;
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
