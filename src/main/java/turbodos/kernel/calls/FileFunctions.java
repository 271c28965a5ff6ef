package turbodos.kernel.calls;

import java.util.Optional;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;

/** The functions that take an FCB. */
final class FileFunctions {
    private final Services services;
    private final Frame frame;

    FileFunctions(Services services, Frame frame) {
        this.services = services;
        this.frame = frame;
    }

    int call(int number) {
        if (number == 26) {
            frame.dma = frame.de();
            return 0;
        }
        if (number == 105) {
            return load();
        }
        FileFunction function = FileFunction.of(number == 40 ? 34 : number);
        int address = frame.de();
        int dma = frame.dma;
        Fcb fcb = frame.fcb(address);
        byte[] original = fcb.bytes().clone();
        byte[] data = new byte[FileCalls.RECORD];
        if (function.writesRecord()) {
            frame.read(dma, data);
        }
        int result = services.system().files().call(function, fcb, data);
        // Only what changed goes back: an FCB may be 33 bytes long, with anything behind it.
        for (int i = 0; i < Fcb.LENGTH; i++) {
            if (fcb.bytes()[i] != original[i]) {
                frame.poke(address + i, fcb.get(i));
            }
        }
        if ((function.readsRecord() && result == FileCalls.OK) || (function.searches() && result != FileCalls.FAILED)) {
            frame.write(dma, data);
        }
        return result;
    }

    private int load() {
        int room = Math.max(0, frame.word(PageZero.TOP) - frame.dma);
        Optional<byte[]> program = services.finder().load(frame.fcb(frame.de()), room);
        if (program.isEmpty()) {
            return Frame.FAILED;
        }
        if (program.get().length > room) {
            return 1;
        }
        frame.write(frame.dma, program.get());
        return 0;
    }
}
