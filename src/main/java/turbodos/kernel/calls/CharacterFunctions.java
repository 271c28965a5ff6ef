package turbodos.kernel.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import turbodos.kernel.comm.CommChannel;
import turbodos.kernel.console.Console;
import turbodos.kernel.console.Vectors;
import turbodos.kernel.system.Resident;

/** The console, the printer, the reader and punch, and the comm channels. */
final class CharacterFunctions {
    private static final int END_OF_INPUT = 0x1A;

    private final Services services;
    private final Execution execution;
    private final Frame frame;
    private final Console console;
    private final Polling polling;

    CharacterFunctions(Services services, Execution execution, Polling polling) {
        this.services = services;
        this.execution = execution;
        this.polling = polling;
        frame = execution.frame();
        console = services.console();
    }

    /** The reader is channel 0. */
    static int reader(Services services) {
        return services.channels().isEmpty()
                ? END_OF_INPUT
                : services.channels().get(0).read(services.signals());
    }

    static void punch(Services services, int b) {
        if (!services.channels().isEmpty()) {
            services.channels().get(0).write(services.signals(), b);
        }
    }

    int call(int function) {
        switch (function) {
            case 1 -> {
                return waited(console.read());
            }
            case 2 -> console.write(frame.e());
            case 3 -> {
                return waited(reader(services));
            }
            case 4 -> punch(services, frame.e());
            case 5 -> print(frame.e());
            case 6 -> {
                return direct(frame.e());
            }
            case 7 -> {
                return frame.peek(PageZero.IO_BYTE);
            }
            case 8 -> frame.poke(PageZero.IO_BYTE, frame.e());
            case 9 -> writeString(frame.de());
            case 10 -> readLine(frame.de());
            case 11 -> {
                return polling.polled(console.ready(), true) ? 1 : 0;
            }
            case 76 -> {
                return waited(console.readSilently());
            }
            default -> {
                return frame.d() < services.channels().size()
                        ? comm(function, services.channels().get(frame.d()))
                        : Frame.FAILED;
            }
        }
        return 0;
    }

    private int waited(int result) {
        polling.waited();
        return result;
    }

    private void print(int character) {
        if (execution.patched(Vectors.LIST)) {
            execution.callBack(Resident.BIOS + 3 * Vectors.LIST, character);
        } else {
            services.spooler().print(character);
        }
    }

    /** FFH takes a key if there is one, FEH only asks; anything else is written. */
    private int direct(int code) {
        if (code >= 0xFE && !polling.polled(console.readyRaw(), false)) {
            return 0;
        }
        if (code == 0xFE) {
            return 0xFF;
        }
        polling.activity();
        if (code == 0xFF) {
            return console.readRaw();
        }
        console.writeRaw(code);
        return 0;
    }

    private void writeString(int start) {
        for (int at = start; at < start + 0x10000 && frame.peek(at) != '$'; at++) {
            console.write(frame.peek(at));
        }
    }

    private void readLine(int buffer) {
        String line = console.readLine(Math.max(1, frame.peek(buffer)));
        frame.poke(buffer + 1, line.length());
        frame.write(buffer + 2, line.getBytes(ISO_8859_1));
        polling.waited();
    }

    private int comm(int function, CommChannel channel) {
        switch (function) {
            case 87 -> {
                return Frame.yes(channel.ready());
            }
            case 88 -> {
                return waited(channel.read(services.signals()));
            }
            case 89 -> channel.write(services.signals(), frame.e());
            case 90 -> {
                return Frame.ok(channel.baudCode(frame.e()));
            }
            case 91 -> {
                return channel.baudCode();
            }
            case 92 -> channel.controls(frame.e());
            default -> {
                return channel.modemStatus();
            }
        }
        return 0;
    }
}
