package turbodos.media;

import java.util.List;
import java.util.stream.Collectors;
import turbodos.media.cpm.FileInfo;

/** Several layouts fit an image equally, and they would read or write it differently. */
public final class AmbiguousFormat extends MediaException {
    private static final long serialVersionUID = 1L;

    /** A layout that fits, why, and the files that it shows. */
    public record Candidate(Layout layout, String reason, List<FileInfo> files) {}

    private final transient List<Candidate> candidates;

    public AmbiguousFormat(String image, List<Candidate> candidates) {
        super(image + " fits " + candidates.stream().map(c -> c.layout().name()).collect(Collectors.joining(" and "))
                + " equally well; name the right one" + BY_OPTION + ".");
        this.candidates = List.copyOf(candidates);
    }

    public List<Candidate> candidates() {
        return candidates;
    }
}
