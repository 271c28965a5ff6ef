package turbodos.kernel.files;

/** What a process has announced through {@code $.LOK}. */
public enum LockMode {
    NONE,
    /** It opened {@code $.LOK}: a conflict makes it wait. */
    WAIT,
    /** It created {@code $.LOK}: a conflict is an error. */
    REFUSE
}
