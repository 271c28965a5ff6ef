package turbodos.z80.asm;

/** One mistake in a source. Lines count from 1; a mistake inside a macro has the line that used the macro. */
public record AssemblyError(String file, int line, String message) {
    @Override
    public String toString() {
        return file + " line " + line + ": " + message;
    }
}
