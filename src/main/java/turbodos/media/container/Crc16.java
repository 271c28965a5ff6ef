package turbodos.media.container;

/** The 16-bit checks that disk controllers and Teledisk use, highest bit first. */
final class Crc16 {
    static final Crc16 CONTROLLER = new Crc16(0x1021);
    static final Crc16 TELEDISK = new Crc16(0xA097);

    private final int[] table = new int[256];

    private Crc16(int polynomial) {
        for (int i = 0; i < 256; i++) {
            int crc = i << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : polynomial)) & 0xFFFF;
            }
            table[i] = crc;
        }
    }

    int of(int start, byte[] bytes) {
        int crc = start;
        for (byte b : bytes) {
            crc = (crc << 8 & 0xFFFF) ^ table[(crc >> 8 ^ b) & 0xFF];
        }
        return crc;
    }
}
