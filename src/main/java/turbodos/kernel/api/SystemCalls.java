package turbodos.kernel.api;

/** One process's view of the kernel. */
public interface SystemCalls {
    ConsoleCalls console();

    FileCalls files();

    DiskCalls disks();

    PrintCalls printing();

    ShellCalls shell();

    UserCalls users();

    /** Why the latest refused call was refused, as a sentence; reading it clears it (function 78). */
    String refusal();
}
