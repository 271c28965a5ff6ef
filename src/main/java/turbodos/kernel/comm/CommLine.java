package turbodos.kernel.comm;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The host's end of a comm channel. */
interface CommLine extends Closeable {
    InputStream in() throws IOException;

    OutputStream out() throws IOException;

    void baud(int rate);

    void controls(boolean rts, boolean dtr);

    /** Bit 7 CTS, 6 DSR, 5 DCD, 4 ring. */
    int modemStatus();

    /** Opens {@code host:port}, or else a serial port by its name. */
    static CommLine open(String address) throws IOException {
        Matcher tcp = Pattern.compile("(?:tcp:)?\\[?(.+?)]?:(\\d{1,5})").matcher(address);
        return tcp.matches() ? new TcpLine(tcp.group(1), Integer.parseInt(tcp.group(2))) : new SerialLine(address);
    }
}
