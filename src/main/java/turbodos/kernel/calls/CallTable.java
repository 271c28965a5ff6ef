package turbodos.kernel.calls;

/** Sends each function number to the group that serves it. An unknown function returns 0. */
final class CallTable {
    private static final int UNKNOWN = 0xFF;

    /** Pairs of a number under call 50H and the function that it stands for. */
    private static final int[] T_FUNCTIONS = {
        1, 126, 2, 125, 3, 124, 4, 123, 5, 122, 6, 121, 7, 109, 8, 110, 9, 83, 10, 84, 11, 106, 14, 111, 15, 105, 16,
        98, 17, 99, 18, 100, 22, 86, 23, 96, 24, 97, 26, 107, 30, 104, 33, 115, 34, 87, 35, 88, 36, 89, 37, 90, 38, 91,
        39, 92, 40, 93
    };

    private final Frame frame;
    private final Polling polling;
    private final CharacterFunctions characters;
    private final FileFunctions files;
    private final DiskFunctions disks;
    private final PrintFunctions printing;
    private final ShellFunctions shell;
    private final UserFunctions users;
    private final ProcessFunctions processes;

    CallTable(ProgramRunner runner, Execution execution, Polling polling, Bios bios) {
        Services services = runner.services();
        this.polling = polling;
        frame = execution.frame();
        characters = new CharacterFunctions(services, execution, polling);
        files = new FileFunctions(services, frame);
        disks = new DiskFunctions(services, frame, bios);
        printing = new PrintFunctions(services, frame);
        shell = new ShellFunctions(services, frame, runner.pace());
        users = new UserFunctions(services, frame);
        processes = new ProcessFunctions(runner, execution);
    }

    static int functionOfT(int number) {
        for (int i = 0; i < T_FUNCTIONS.length; i += 2) {
            if (T_FUNCTIONS[i] == number) {
                return T_FUNCTIONS[i + 1];
            }
        }
        return UNKNOWN;
    }

    void call(int function) {
        switch (function) {
            case 6, 7, 11, 12, 25, 26, 32 -> {
                // No I/O, or a poll, which speaks for itself.
            }
            case 84, 87, 93 -> polling.lookedOutside();
            case 125 -> {
                polling.beforeDelay();
                polling.activity();
            }
            default -> polling.activity();
        }
        int result = switch (function) {
            case 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 76, 87, 88, 89, 90, 91, 92, 93 -> characters.call(function);
            case 15, 16, 17, 18, 19, 20, 21, 22, 23, 26, 30, 33, 34, 35, 36, 40, 72, 105 -> files.call(function);
            case 13, 14, 24, 25, 27, 28, 29, 31, 37, 67, 68, 69, 70, 71, 74, 75, 80, 86, 96, 97, 106, 107, 112, 113 ->
                disks.call(function);
            case 101, 102, 103, 104, 108 -> printing.call(function);
            case 0, 12, 64, 65, 66, 78, 79, 98, 99, 100 -> shell.call(function);
            case 32, 73, 77, 83, 84, 111, 114, 115, 118, 119, 120 -> users.call(function);
            case 109, 110, 121, 122, 123, 124, 125, 126 -> processes.call(function);
            default -> 0;
        };
        if (result != Frame.SET) {
            frame.result(result);
        }
    }
}
