package turbodos.machine.disks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.Disk;
import turbodos.media.Layouts;
import turbodos.media.MediaException;
import turbodos.media.container.Archive;
import turbodos.media.container.Containers;
import turbodos.media.detect.Detector;
import turbodos.media.detect.Trial;
import turbodos.media.file.HostStore;

/** Takes a host file through archive, container and layout to a disk, and decides whether that may be written. */
final class ImageOpener {
    private static final int NAMES_SHOWN = 4;

    /** Detection on every file of a full archive would take seconds, and a disk is among the largest. */
    private static final int MEMBERS_TRIED = 8;

    private final HostStore file;
    private final String name;
    private final Layouts layouts;
    private final Detector.Hint hint;
    private ByteStore store;
    private String wrapping = "";

    ImageOpener(HostStore file, String name, Layouts layouts, Detector.Hint hint) {
        this.file = file;
        this.name = name;
        this.layouts = layouts;
        this.hint = hint;
        store = file;
    }

    /** The container in the file, or in the one disk image that the file's archive holds. */
    Container container() throws IOException {
        String start = new String(file.read(0, 4), StandardCharsets.ISO_8859_1);
        if (start.isEmpty()) {
            throw new MediaException(name + " is empty; 'turbodos disk new' makes a blank disk.");
        }
        boolean zip = start.equals("PK\3\4") || start.equals("PK\5\6");
        try {
            if (zip || start.startsWith("\37\213\10")) {
                Archive.Member member = onlyDisk(Archive.unpack(file.path(), zip));
                store = member.store();
                wrapping = zip ? " (" + member.name() + ") in a zip archive" : " in a gzip file";
            }
            return Containers.open(store);
        } catch (MediaException e) {
            String message = String.valueOf(e.getMessage());
            throw new MediaException(name + ": " + Character.toLowerCase(message.charAt(0)) + message.substring(1), e);
        }
    }

    private Archive.Member onlyDisk(List<Archive.Member> members) throws IOException {
        if (members.size() == 1) {
            return members.get(0);
        }
        List<Archive.Member> disks = new ArrayList<>();
        for (Archive.Member member : members.stream()
                .sorted(Comparator.comparingLong(one -> -one.store().length()))
                .limit(MEMBERS_TRIED)
                .toList()) {
            if (disks.size() <= NAMES_SHOWN && isDisk(member.store())) {
                disks.add(member);
            }
        }
        if (disks.size() == 1) {
            return disks.get(0);
        }
        if (disks.isEmpty()) {
            throw new MediaException(
                    "This archive holds no disk image that is known here; unpack it, and use the folder as a disk.");
        }
        String names =
                disks.stream().limit(NAMES_SHOWN).map(Archive.Member::name).collect(Collectors.joining(", "));
        throw new MediaException("This archive holds several disk images (" + names
                + (disks.size() > NAMES_SHOWN ? ", ..." : "") + "); unpack the one you want.");
    }

    private boolean isDisk(ByteStore member) throws IOException {
        try {
            List<Trial> trials = Detector.rank(Containers.open(member), layouts.all(), Detector.Hint.NONE);
            return !trials.isEmpty() && trials.get(0).plausible();
        } catch (MediaException noImage) {
            return false;
        }
    }

    Disk open(@Nullable String format, boolean protect) throws IOException {
        Container container = container();
        Trial trial = format == null
                ? Detector.choose(name, container, layouts.all(), hint)
                : Detector.named(name, container, layouts.named(format));
        String protection;
        if (!wrapping.isEmpty() || !container.writable()) {
            protection = (wrapping.isEmpty() ? container.name() + " images" : "Images in archives")
                    + " cannot be written; make a writable copy.";
        } else if (!trial.doubt().isEmpty()) {
            protection = "The format " + trial.layout().name() + " is only a guess, since " + trial.doubt()
                    + "; name or confirm the format to write to the disk.";
        } else {
            if (!protect) {
                file.allowWriting();
            }
            protection = file.protection().orElse(null);
        }
        if (!wrapping.isEmpty()) {
            file.close();
        }
        String explanation = container.name() + " image" + wrapping + ", " + container.geometry() + "; "
                + trial.layout().name() + ", since " + trial.reason();
        return new Disk(
                new Disk.Origin(
                        name,
                        file.path(),
                        file.path().toString(),
                        protection,
                        explanation,
                        !trial.doubt().isEmpty()),
                store,
                container,
                trial.layout());
    }
}
