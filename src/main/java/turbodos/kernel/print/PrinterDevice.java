package turbodos.kernel.print;

import java.io.IOException;

/** What a printer's bytes go to. One job is begun, written and ended at a time. */
public interface PrinterDevice {
    void begin(String job, String owner) throws IOException;

    void write(byte[] bytes, int offset, int length) throws IOException;

    void end() throws IOException;
}
