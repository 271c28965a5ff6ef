package turbodos.media.detect;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.RawImage;
import turbodos.media.Sector;
import turbodos.media.Survey;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DirectoryCheck;
import turbodos.media.cpm.DiskParameters;

/**
 * One layout tried on an image.
 *
 * @param plausible whether it shows a CP/M directory at all
 * @param evidence what spoke for and against it, a phrase each
 * @param doubt why it would be only a guess even if it came first; empty if there is no such reason
 */
public record Trial(Layout layout, Survey survey, int score, boolean plausible, List<String> evidence, String doubt) {
    /** Evidence that settles the matter. */
    static final int DECISIVE = 100_000;

    private static final int SAMPLES = 512;

    static Trial of(Container container, Layout layout) {
        Survey survey = Survey.of(container, layout);
        Container.Fit fit = container.fit(layout);
        DirectoryCheck check = survey.check();
        boolean fresh =
                fit == Container.Fit.SHORT && container instanceof RawImage raw && raw.endsWithDirectory(layout);
        int wrong = check.unsound() + check.strays();
        boolean empty = check.sound() + wrong == 0;
        boolean blank = empty && isBlank(container, layout);
        boolean plausible;
        if (empty) {
            plausible = survey.unreadable() == 0
                    && (((fit == Container.Fit.EXACT || fresh) && blank)
                            || (check.deleted() > 0 && fit != Container.Fit.LONG));
        } else {
            // Where the geometry agrees, a directory that is half destroyed, or has only sparse files, is worth
            // reading.
            boolean stores = survey.directory().allocation().length()
                    > layout.parameters().directoryBlocks();
            plausible = fit == Container.Fit.EXACT
                    ? check.sound() >= Math.min(wrong, 4)
                            && (check.sound() > check.irregular() || (wrong == 0 && stores))
                    : check.sound() >= 4 * wrong && check.sound() > 2 * check.irregular();
        }
        Trial trial = new Trial(layout, survey, 0, plausible, List.of(), "");
        trial = switch (fit) {
            case EXACT -> trial.plus(40, "the geometry agrees");
            case SHORT ->
                fresh ? trial.plus(30, "the image ends with the directory") : trial.plus(0, "the image stops early");
            default -> trial.plus(0, "the image is larger").doubting("the image is larger than this layout");
        };
        if (empty) {
            trial = trial.plus(Math.min(check.deleted(), 8), blank ? "the disk is blank" : "the directory is empty");
            if (!blank && check.deleted() == 0) {
                trial = trial.plus(-35, "yet the disk holds data");
            }
        } else {
            trial = trial.plus(
                            4 * check.sound() - 3 * check.irregular() - 6 * Math.min(wrong, check.sound() + 2),
                            check.sound() + " of " + (check.sound() + wrong) + " entries in use are sound")
                    .withPlacing();
        }
        if (!survey.missing().isEmpty()) {
            trial = trial.plus(-8, "some file data is missing");
        }
        if (statesParameters(container, layout)) {
            trial = trial.plus(10, "the first sector has this layout's parameter block");
        }
        return trial.withLabel();
    }

    /** CP/M fills a directory from its first entry and a disk from its first free block. */
    private Trial withPlacing() {
        Directory directory = survey.directory();
        Trial trial = this;
        if (Arrays.equals(directory.copy(0, DirEntry.SIZE), Sector.blank(DirEntry.SIZE))) {
            trial = trial.plus(-8, "the first entry was never used");
        }
        if (survey.check().sound() > 0
                && directory.allocation().get(layout.parameters().directoryBlocks())) {
            trial = trial.plus(6, "the files begin right after the directory");
        }
        return trial;
    }

    private Trial withLabel() {
        if (survey.label().isEmpty()) {
            // Only we make these hard disks, and we label them.
            return layout.name().startsWith("turbodos-hd-") ? plus(-5, "it lacks the label of our hard disks") : this;
        }
        return survey.label().get().layout() == layout.fingerprint()
                ? settled(2 * DECISIVE, "its label names this layout")
                : plus(-20, "its label names another layout");
    }

    /** Morrow's and Micah's systems keep CP/M's BSH, BLM, EXM, DSM and DRM within the first 256 bytes. */
    private static boolean statesParameters(Container container, Layout layout) {
        DiskParameters shape = layout.parameters();
        ByteBuffer block = ByteBuffer.allocate(7)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) Integer.numberOfTrailingZeros(shape.recordsPerBlock()))
                .put((byte) (shape.recordsPerBlock() - 1));
        block.put((byte) shape.extentMask())
                .putShort((short) (shape.blocks() - 1))
                .putShort((short) (shape.entries() - 1));
        try {
            byte[] sector = container.read(
                    layout,
                    0,
                    layout.sectorSizeOn(0) == DiskParameters.RECORD ? Math.min(1, layout.sectorsOn(0) - 1) : 0);
            return new String(sector, 0, Math.min(256, sector.length), StandardCharsets.ISO_8859_1)
                    .contains(new String(block.array(), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether sectors from all over the data area each hold one byte repeated. */
    private static boolean isBlank(Container container, Layout layout) {
        int sectors = layout.blocks() * (layout.blockSize() / layout.sectorSize());
        for (int sector = layout.parameters().directoryBlocks() * (layout.blockSize() / layout.sectorSize());
                sector < sectors;
                sector += 1 + sectors / SAMPLES) {
            try {
                byte[] data = container.read(layout, layout.trackOf(sector), layout.indexOf(sector));
                if (!Arrays.equals(data, 1, data.length, data, 0, data.length - 1)) {
                    return false;
                }
            } catch (IOException e) {
                return false;
            }
        }
        return true;
    }

    Trial plus(int points, String why) {
        List<String> more = new ArrayList<>(evidence);
        more.add(why);
        return new Trial(layout, survey, score + points, plausible, List.copyOf(more), doubt);
    }

    Trial settled(int points, String why) {
        return new Trial(layout, survey, score, true, evidence, "").plus(points, why);
    }

    Trial doubting(String why) {
        return new Trial(layout, survey, score, plausible, evidence, why);
    }

    public String reason() {
        return String.join(", ", evidence);
    }
}
