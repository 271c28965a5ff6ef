package turbodos.kernel.api;

import java.time.LocalDateTime;
import java.util.Optional;

/** Users, slaves and the clock. A star marks what needs privilege. */
public interface UserCalls {
    /** The user area of those who are logged off. */
    int LOGGED_OFF = 31;

    /** Who is calling. Slaves are numbered from 1; 0 is the master. */
    record Status(int slave, boolean privileged, boolean loggedOn, int systemDrive) {}

    /** What the master's console wrote, and whether it now waits for a key. */
    record MasterOutput(String text, boolean waiting) {}

    /** The current user area (function 32). */
    int user();

    /** *Changes the user area until the program ends; naming the current one needs no privilege (function 32). */
    boolean setUser(int user);

    /** *Changes the user area for the prompt too (function 77). */
    boolean keepUser(int user);

    /** Function 73. */
    Status status();

    /** Logs on, and records the id in SYSLOG.SYS; drive -1 keeps the drive (function 111). */
    boolean logOn(int user, boolean privileged, int drive, String id);

    /** Function 111. */
    void logOff();

    /** *Bit 0 is slave 1 (function 114). */
    boolean resetSlaves(int mask);

    /** *Attaches to the master's console and passes it a key, or 0 for none (function 115). */
    Optional<MasterOutput> masterConsole(int key);

    /** Function 115. */
    void detachMaster();

    /** Function 84. */
    LocalDateTime now();

    /** *From 1948 to 2099 (function 83). */
    boolean setTime(LocalDateTime time);
}
