package turbodos.media.cpm;

/** A file on one volume: a user area, 0 to 31, and a name. */
public record FileId(int user, FileName name) implements Comparable<FileId> {
    /** As {@code 0:NAME.TYP}, with control characters spelled out. */
    public String printable() {
        return user + ":" + HostNames.printable(name);
    }

    /** By user, and then by name. */
    @Override
    public int compareTo(FileId other) {
        return user != other.user ? Integer.compare(user, other.user) : name.compareTo(other.name);
    }
    // Written out, since the generated pair is linked at first use and slows every start.
    @Override
    public boolean equals(Object other) {
        return other instanceof FileId id && user == id.user && name.equals(id.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + user;
    }

    @Override
    public String toString() {
        return user + ":" + name;
    }
}
