package turbodos.media.cpm;

/**
 * What a directory says of a file.
 *
 * @param attributes a mask of {@link Attribute} bits
 * @param records its length in 128-byte records, holes included
 * @param allocated the bytes of the volume that it takes
 */
public record FileInfo(FileId id, int attributes, int records, long allocated) {
    public FileName name() {
        return id.name();
    }

    public boolean is(Attribute attribute) {
        return attribute.in(attributes);
    }
}
