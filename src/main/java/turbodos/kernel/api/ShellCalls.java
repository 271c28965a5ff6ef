package turbodos.kernel.api;

/** The command interpreter, and the running program's dealings with it. */
public interface ShellCalls {
    /** Marks this program as failed, which gives {@code run} exit status 1 (function 65). */
    void fail();

    /** Starts a DO file when the program ends; the arguments are text as typed (functions 98 and 66). */
    boolean activateDoFile(Fcb file, String arguments);

    /** Runs a command string when the program ends (function 100). */
    void sendCommandLine(String line);

    /** The character that separates the commands of a string (function 73). */
    char separator();

    /** Starts the whole system anew from OSMASTER.SYS; needs privilege, and does not return then (function 79). */
    boolean coldStart();

    /** Waits for ticks of 1/60 s (function 125). */
    void delay(int ticks);

    /** Runs clean-up calls even though the program is being aborted; a disk error just ends them (as at function 110's address). */
    void tidy(Runnable calls);
}
