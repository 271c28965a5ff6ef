package turbodos.kernel.files;

import turbodos.media.cpm.FileId;

/** A file on one particular disk, whichever drive holds that. */
record FileKey(String disk, FileId id) {}
