package turbodos.media;

import java.io.IOException;

/** An image that cannot be used as asked. The message names the cause and the remedy. */
public class MediaException extends IOException {
    private static final long serialVersionUID = 1L;

    public MediaException(String message) {
        super(message);
    }

    public MediaException(String message, Throwable cause) {
        super(message, cause);
    }
}
