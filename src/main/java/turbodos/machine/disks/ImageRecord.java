package turbodos.machine.disks;

import turbodos.media.file.FileStamp;

/**
 * What the data folder remembers of the image at one path.
 *
 * @param format the layout it was made or confirmed with, or empty
 * @param ours whether we made it, or have kept its original already
 * @param original the name of the kept original, or empty
 * @param stamp its size and date when we last left it; {@link #WRITING} from our first write until we close it
 */
record ImageRecord(String format, boolean ours, String original, String stamp) {
    static final ImageRecord NONE = new ImageRecord("", false, "", "");
    static final String WRITING = "writing";

    static String stampOf(FileStamp stamp) {
        return stamp.size() + "@" + stamp.modified();
    }

    /** Whether, as far as we can tell, nobody else has changed or replaced the image since. */
    boolean describes(FileStamp now) {
        return interrupted() || stamp.equals(stampOf(now));
    }

    /** Whether the image is being written, or was when its process was killed. */
    boolean interrupted() {
        return stamp.equals(WRITING);
    }
}
