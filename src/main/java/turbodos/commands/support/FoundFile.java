package turbodos.commands.support;

import turbodos.media.cpm.Attribute;

/**
 * A file that a search found.
 *
 * @param attributes a mask of {@link Attribute} bits
 */
public record FoundFile(FileAt at, int attributes) {
    public boolean is(Attribute attribute) {
        return attribute.in(attributes);
    }

    @Override
    public String toString() {
        return at.toString();
    }
}
