package turbodos.kernel.process;

/** Who is making a call: the owner of open files and locks, and the bearer of rights. */
public final class Caller {
    /** The slave number of one who sits at no slave: the window or a printer. */
    public static final int NO_SLAVE = -1;

    /** The slave number of a user of another master. */
    public static final int FAR_SLAVE = -2;

    /** How a caller stands with the log-on. */
    public enum Standing {
        PRIVILEGED,
        ORDINARY,
        LOGGED_OFF,
        /** Logged off by the running program, which may now touch no file. */
        REVOKED
    }

    private final String name;
    private final int slave;
    private final Signals signals;
    private volatile Standing standing = Standing.PRIVILEGED;
    private volatile int user;
    private volatile int drive;
    private volatile String program = "";
    private volatile String waitingFor = "";
    private String refusal = "";
    private int homeUser;
    private int homeDrive;

    public Caller(String name, int slave, Signals signals) {
        this.name = name;
        this.slave = slave;
        this.signals = signals;
    }

    public String name() {
        return name;
    }

    public int slave() {
        return slave;
    }

    public Signals signals() {
        return signals;
    }

    public Standing standing() {
        return standing;
    }

    public void standing(Standing now) {
        standing = now;
    }

    public boolean privileged() {
        return standing == Standing.PRIVILEGED;
    }

    public boolean loggedOn() {
        return standing == Standing.PRIVILEGED || standing == Standing.ORDINARY;
    }

    public int user() {
        return user;
    }

    public void user(int now) {
        user = now;
    }

    /** The default drive. */
    public int drive() {
        return drive;
    }

    public void drive(int now) {
        drive = now;
    }

    /** Sets the user area and drive that the prompt returns to, and goes there. */
    public void home(int newUser, int newDrive) {
        homeUser = newUser;
        homeDrive = newDrive;
        goHome();
    }

    public int homeDrive() {
        return homeDrive;
    }

    public int homeUser() {
        return homeUser;
    }

    public void goHome() {
        user = homeUser;
        drive = homeDrive;
    }

    /** What it is running; empty at the prompt. */
    public String program() {
        return program;
    }

    public void program(String now) {
        program = now;
    }

    public String waitingFor() {
        return waitingFor;
    }

    void waitingFor(String now) {
        waitingFor = now;
    }

    /** Keeps the reason for a refusal; always false, so that a call can return it. */
    public boolean refuse(String reason) {
        refusal = reason;
        return false;
    }

    /** True with privilege; otherwise refuses. */
    public boolean mayAdminister() {
        return privileged() || refuse("That needs a privileged log-on.");
    }

    public String takeRefusal() {
        String reason = refusal;
        refusal = "";
        return reason;
    }

    @Override
    public String toString() {
        return program.isEmpty() ? name : name + " (" + program + ")";
    }
}
