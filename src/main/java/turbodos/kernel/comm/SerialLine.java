package turbodos.kernel.comm;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A serial port of the host, at 8 bits with no parity. */
final class SerialLine implements CommLine {
    private final SerialPort port;

    SerialLine(String name) throws IOException {
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException | LinkageError missing) {
            throw new IOException("there is no such serial port", missing);
        }
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
        if (!port.openPort()) {
            throw new IOException("the port is in use, or you may not open it");
        }
    }

    @Override
    public InputStream in() {
        return port.getInputStream();
    }

    @Override
    public OutputStream out() {
        return port.getOutputStream();
    }

    @Override
    public void baud(int rate) {
        port.setBaudRate(rate);
    }

    @Override
    public void controls(boolean rts, boolean dtr) {
        if (rts) {
            port.setRTS();
        } else {
            port.clearRTS();
        }
        if (dtr) {
            port.setDTR();
        } else {
            port.clearDTR();
        }
    }

    @Override
    public int modemStatus() {
        return (port.getCTS() ? 0x80 : 0)
                | (port.getDSR() ? 0x40 : 0)
                | (port.getDCD() ? 0x20 : 0)
                | (port.getRI() ? 0x10 : 0);
    }

    @Override
    public void close() {
        port.closePort();
    }
}
