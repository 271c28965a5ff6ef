package turbodos.kernel.console;

/** The BIOS console and printer vectors, through which the system's own calls go once a program has patched them. */
public interface Vectors {
    int STATUS = 2;
    int INPUT = 3;
    int OUTPUT = 4;
    int LIST = 5;

    /** For a processor that is running no Z80 program. */
    Vectors NONE = new Vectors() {
        @Override
        public boolean patched(int entry) {
            return false;
        }

        @Override
        public int call(int entry, int c) {
            throw new IllegalStateException("not patched");
        }
    };

    boolean patched(int entry);

    /** Runs the program's routine with a value in C; its result is A. */
    int call(int entry, int c);
}
