package turbodos.z80;

/** The devices that IN and OUT reach. A port number is the whole 16-bit address bus. */
public interface Ports {
    /** An empty bus: every port reads FFH and writes go nowhere. */
    Ports UNCONNECTED = new Ports() {
        @Override
        public int in(int port) {
            return 0xFF;
        }

        @Override
        public void out(int port, int value) {}
    };

    int in(int port);

    void out(int port, int value);
}
