package turbodos.kernel.api;

import turbodos.kernel.volume.VolumeInfo;

/** Drives and the buffers. A star marks what needs privilege. */
public interface DiskCalls {
    int DRIVES = 16;

    /** The buffers, and the bytes left for the master's programs. */
    record Buffers(int count, int size, int memoryLeft) {}

    /** The default drive (function 25). */
    int current();

    /** Selects the default drive until the program ends (function 14). */
    void select(int drive);

    /** A bit for each drive that holds a disk (function 24). */
    int readyVector();

    /** A bit for each drive that cannot be written (function 29). */
    int protectedVector();

    /** Protects a drive, or lifts that, until its disk is changed (function 74). */
    boolean protect(int drive, boolean on);

    /** Label, format, shape and room (function 67). */
    VolumeInfo info(int drive);

    /** Function 68. */
    boolean setLabel(int drive, String label);

    /** Who else is using a drive, in words; empty if nobody (function 69). */
    String usedBy(int drive);

    /** Keeps other users off a drive until it is unlocked or the program ends (function 112). */
    boolean lock(int drive);

    /** Function 113. */
    void unlock(int drive);

    /** Writes a drive's buffers, and frees them if asked (function 107). */
    void flush(int drive, boolean free);

    /** The calls that go past a disk's file system. */
    SectorCalls sectors();

    /** Function 97. */
    Buffers buffers();

    /** *The size is in bytes: 128 times a power of two (function 96). */
    boolean setBuffers(int count, int size);
}
