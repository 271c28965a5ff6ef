package turbodos.kernel.system;

/** The optional modules. One that a system leaves out is absent: its calls fail. */
public enum SystemModule {
    CMDINT("command line interpreter"),
    DOMGR("DO file processor"),
    AUTLOD("autoload processor"),
    FASLOD("load optimizer"),
    SPOOLR("spooler and de-spooler"),
    COMMGR("comm channels"),
    SLVMGR("slaves; without it the console runs on the master"),
    NETMGR("Telnet and links between masters");

    private final String purpose;

    SystemModule(String purpose) {
        this.purpose = purpose;
    }

    public String purpose() {
        return purpose;
    }
}
