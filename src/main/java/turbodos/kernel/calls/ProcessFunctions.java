package turbodos.kernel.calls;

import turbodos.kernel.process.Signals;
import turbodos.kernel.system.Resident;

/** Error addresses, messages, memory, delays and new processes. */
final class ProcessFunctions {
    private final ProgramRunner runner;
    private final Execution execution;
    private final Frame frame;
    private final Signals signals;

    ProcessFunctions(ProgramRunner runner, Execution execution) {
        this.runner = runner;
        this.execution = execution;
        frame = execution.frame();
        signals = runner.services().signals();
    }

    int call(int function) {
        int de = frame.de();
        switch (function) {
            case 109, 110 -> {
                if (de != 0 && (de < 0x100 || de >= Resident.BASE)) {
                    return Frame.FAILED;
                }
                if (function == 109) {
                    execution.errorService(de);
                } else {
                    execution.errorReturn(de);
                }
            }
            case 121 -> {
                return receive(de);
            }
            case 122 -> {
                return Frame.ok(send(de, frame.hl()));
            }
            case 123 -> {
                return Frame.ok(runner.free(de));
            }
            case 124 -> {
                int address = runner.allocate(frame, de);
                return address < 0 ? Frame.FAILED : frame.result(0, address);
            }
            case 125 -> {
                runner.services().system().shell().delay(de);
                if (de > 0) {
                    execution.waited();
                }
            }
            default -> {
                return Frame.ok(runner.spawn(de, frame.hl()));
            }
        }
        return 0;
    }

    /** A node is two words, at first 0: the oldest message and the newest. A message begins with a word for the link. */
    private boolean send(int node, int message) {
        if (message == 0) {
            return false;
        }
        frame.word(message, 0);
        frame.word(frame.word(node) == 0 ? node : frame.word(node + 2), message);
        frame.word(node + 2, message);
        signals.wake();
        return true;
    }

    private int receive(int node) {
        signals.await(() -> frame.word(node) != 0);
        int message = frame.word(node);
        frame.word(node, frame.word(message));
        return message;
    }
}
