package turbodos.z80.link;

/** One item of a .REL bit stream. {@code segment} is one of the constants here; unused fields are zero or empty. */
record RelItem(Kind kind, int segment, int value, String name) {
    static final int ABSOLUTE = 0;
    static final int CODE = 1;
    static final int DATA = 2;
    static final int COMMON = 3;

    /** The first sixteen are the special link items, in the order of their codes. */
    enum Kind {
        ENTRY_SYMBOL,
        SELECT_COMMON,
        MODULE_NAME,
        REQUEST_LIBRARY,
        EXTENSION,
        COMMON_SIZE,
        CHAIN_EXTERNAL,
        DEFINE_SYMBOL,
        EXTERNAL_MINUS,
        EXTERNAL_PLUS,
        DATA_SIZE,
        SET_LOCATION,
        CHAIN_ADDRESS,
        CODE_SIZE,
        END_MODULE,
        END_FILE,
        BYTE,
        WORD
    }
}
