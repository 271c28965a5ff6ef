package turbodos.media;

import java.io.IOException;

/** An image that cannot be used as asked. The message names the cause and the remedy. */
public class MediaException extends IOException {
    /** Follows the advice to name a layout. The window has its own way to do that, and leaves these words out. */
    public static final String BY_OPTION = " with --format";

    private static final long serialVersionUID = 1L;

    public MediaException(String message) {
        super(message);
    }

    public MediaException(String message, Throwable cause) {
        super(message, cause);
    }
}
