package turbodos.kernel.api;

/** The calls that take an FCB, with their function numbers. */
public enum FileFunction {
    OPEN(15),
    CLOSE(16),
    SEARCH_FIRST(17),
    SEARCH_NEXT(18),
    DELETE(19),
    READ(20),
    WRITE(21),
    CREATE(22),
    RENAME(23),
    SET_ATTRIBUTES(30),
    READ_RANDOM(33),
    WRITE_RANDOM(34),
    SIZE(35),
    TELL(36),
    /** Ours: a rename that deletes, in the same step, any file that has the new name. */
    REPLACE(72);

    private final int number;

    FileFunction(int number) {
        this.number = number;
    }

    public static FileFunction of(int number) {
        for (FileFunction function : values()) {
            if (function.number == number) {
                return function;
            }
        }
        throw new IllegalArgumentException("no file function " + number);
    }

    public int number() {
        return number;
    }

    public boolean writesRecord() {
        return this == WRITE || this == WRITE_RANDOM;
    }

    public boolean readsRecord() {
        return this == READ || this == READ_RANDOM;
    }

    public boolean changesDirectory() {
        return this == DELETE || this == CREATE || this == RENAME || this == SET_ATTRIBUTES || this == REPLACE;
    }

    public boolean searches() {
        return this == SEARCH_FIRST || this == SEARCH_NEXT;
    }
}
