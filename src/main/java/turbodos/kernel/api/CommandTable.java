package turbodos.kernel.api;

/** The fixed table in which a command stub's name is looked up (function 64). */
@FunctionalInterface
public interface CommandTable {
    /** Runs a command on its tail, which is upper case and keeps its leading space; false if there is none such. */
    boolean run(String name, String tail, SystemCalls system);
}
