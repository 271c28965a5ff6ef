package turbodos.kernel.api;

import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileName;

/** A file control block: a copy of the 36 bytes that a program keeps. */
public final class Fcb {
    public static final int LENGTH = 36;
    public static final int NAME = 1;
    public static final int EX = 12;
    public static final int S1 = 13;
    public static final int S2 = 14;
    public static final int RC = 15;
    public static final int MAP = 16;
    public static final int NEW_NAME = 17;
    public static final int CR = 32;
    public static final int R0 = 33;

    private final byte[] bytes = new byte[LENGTH];

    /** A clean FCB; drive -1 is the default drive. */
    public static Fcb of(int drive, FileName name) {
        Fcb fcb = new Fcb();
        fcb.set(0, drive + 1);
        name.store(fcb.bytes, NAME, 0);
        return fcb;
    }

    /** The bytes themselves, not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    public int get(int offset) {
        return bytes[offset] & 0xFF;
    }

    public void set(int offset, int value) {
        bytes[offset] = (byte) value;
    }

    /** The drive that it names, or the given default; above 15 if the byte is no drive. */
    public int drive(int defaultDrive) {
        int code = get(0) & 0x1F;
        return code == 0 || get(0) == '?' ? defaultDrive : code - 1;
    }

    public FileName name() {
        return FileName.at(bytes, NAME);
    }

    public FileName newName() {
        return FileName.at(bytes, NEW_NAME);
    }

    public Fcb renamingTo(FileName name) {
        name.store(bytes, NEW_NAME, 0);
        return this;
    }

    /** The {@link Attribute} bits in the name; an open puts the file's there. */
    public int attributes() {
        return Attribute.maskAt(bytes, NAME);
    }

    public Fcb withAttributes(int mask) {
        name().store(bytes, NAME, mask);
        return this;
    }

    /** Makes a search return every directory entry of a file, not its first alone. */
    public Fcb everyExtent() {
        set(EX, '?');
        set(S2, '?');
        return this;
    }

    /** The 16K extent that EX and S2 name. */
    public int extent() {
        return get(S2) * 32 + (get(EX) & 0x1F);
    }

    public void setExtent(int extent) {
        set(EX, extent & 0x1F);
        set(S2, extent >> 5);
    }

    /** The record that the next sequential call takes. */
    public int position() {
        return extent() * 128 + get(CR);
    }

    public int randomRecord() {
        return get(R0) | get(R0 + 1) << 8 | get(R0 + 2) << 16;
    }

    public Fcb seek(int record) {
        set(R0, record);
        set(R0 + 1, record >> 8);
        set(R0 + 2, record >> 16);
        return this;
    }
}
