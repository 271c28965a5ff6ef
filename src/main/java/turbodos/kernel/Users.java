package turbodos.kernel;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import turbodos.kernel.api.UserCalls;
import turbodos.kernel.process.Caller;
import turbodos.kernel.system.SystemModule;

/** One caller's calls about users, slaves and the clock. Privilege is enforced here, not in the commands. */
final class Users implements UserCalls {
    private final Master master;
    private final Caller caller;
    private final Startup.Booted system;
    private final Runnable onLogOff;
    private volatile String id = "";

    Users(Master master, Caller caller, Startup.Booted system, Runnable onLogOff) {
        this.master = master;
        this.caller = caller;
        this.system = system;
        this.onLogOff = onLogOff;
    }

    /** The id that was logged on with; empty if none was. */
    String id() {
        return id;
    }

    @Override
    public int user() {
        return caller.user();
    }

    @Override
    public boolean setUser(int user) {
        if (user != caller.user() && !caller.mayAdminister()) {
            return false;
        }
        caller.user(user);
        return true;
    }

    @Override
    public boolean keepUser(int user) {
        if (!setUser(user)) {
            return false;
        }
        caller.home(user, caller.homeDrive());
        return true;
    }

    @Override
    public Status status() {
        return new Status(caller.slave(), caller.privileged(), caller.loggedOn(), system.drive());
    }

    /** One who is logged off can only be running a program that was loaded from user 31. */
    @Override
    public boolean logOn(int user, boolean privileged, int drive, String name) {
        if (caller.standing() != Caller.Standing.LOGGED_OFF && !caller.mayAdminister()) {
            return false;
        }
        if (user >= LOGGED_OFF) {
            return caller.refuse("A user number is from 0 to 30.");
        }
        if (caller.loggedOn()) {
            onLogOff.run();
        }
        caller.standing(privileged ? Caller.Standing.PRIVILEGED : Caller.Standing.ORDINARY);
        caller.home(user, drive < 0 ? caller.homeDrive() : drive);
        id = name;
        log("LOGON ");
        return true;
    }

    @Override
    public void logOff() {
        if (caller.loggedOn()) {
            log("LOGOFF");
        }
        onLogOff.run();
        caller.standing(Caller.Standing.REVOKED);
        caller.home(LOGGED_OFF, system.drive());
        id = "";
    }

    @Override
    public boolean resetSlaves(int mask) {
        if (!caller.mayAdminister() || !hasSlaves()) {
            return false;
        }
        for (Processor slave : master.slaves().all()) {
            if ((mask >> (slave.number() - 1) & 1) != 0) {
                slave.reset();
            }
        }
        caller.signals().check();
        return true;
    }

    @Override
    public Optional<MasterOutput> masterConsole(int key) {
        if (!caller.mayAdminister()
                || !hasSlaves()
                || (caller.slave() == 0 && !caller.refuse("This console is the master's already."))) {
            return Optional.empty();
        }
        return master.masterConsole().exchange(caller, key);
    }

    @Override
    public void detachMaster() {
        master.masterConsole().detach(caller);
    }

    @Override
    public LocalDateTime now() {
        return master.now();
    }

    @Override
    public boolean setTime(LocalDateTime time) {
        if (!caller.mayAdminister()) {
            return false;
        }
        if (time.getYear() < 1948 || time.getYear() > 2099) {
            return caller.refuse("The year must be from 1948 to 2099.");
        }
        master.setTime(time);
        return true;
    }

    private boolean hasSlaves() {
        return system.has(SystemModule.SLVMGR) || caller.refuse("This is a single-user system, with no slaves.");
    }

    private void log(String event) {
        String when = now().format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT));
        SystemLog.append(
                master,
                system.drive(),
                when + " " + event + " " + (id.isEmpty() ? "-" : id) + " user " + caller.homeUser()
                        + (caller.privileged() ? "P" : "") + " on " + caller.name());
    }
}
