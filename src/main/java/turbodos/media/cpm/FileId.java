package turbodos.media.cpm;

/** A file on one volume: a user area, 0 to 31, and a name. */
public record FileId(int user, FileName name) {
    @Override
    public String toString() {
        return user + ":" + name;
    }
}
