package turbodos.commands.support;

import java.util.Locale;
import java.util.StringJoiner;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileReference;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.api.SystemCalls;

/** One run of a command: its system calls, its starting place, and how it reports. */
public final class Invocation {
    private static final int LINE = 127;

    private final String name;
    private final SystemCalls system;
    private final int user;
    private final DiskFiles files;

    public Invocation(String name, SystemCalls system) {
        this.name = name;
        this.system = system;
        this.user = system.users().user();
        this.files = new DiskFiles(system);
    }

    /** Runs the command on its tail, or on each line typed at its star prompt. */
    public void perform(Command command, String tail) {
        if (!command.prompts() || !tail.isBlank()) {
            attempt(command, tail);
            return;
        }
        for (String line = ask("* "); !line.isEmpty(); line = ask("* ")) {
            attempt(command, line);
        }
    }

    private void attempt(Command command, String tail) {
        try {
            command.run(this, new CommandTail(tail));
        } catch (WrongForm wrong) {
            complain(wrong.getMessage());
            String lead = "Usage: ";
            for (String form : CommandManual.load().forms(name)) {
                say(lead + form);
                lead = " ".repeat(lead.length());
            }
            say("HELP " + name + " says more.");
        } catch (CommandFailure failure) {
            complain(failure.getMessage());
        }
    }

    public SystemCalls system() {
        return system;
    }

    public DiskCalls disks() {
        return system.disks();
    }

    public SectorCalls sectors() {
        return disks().sectors();
    }

    public DiskFiles files() {
        return files;
    }

    /** A reference with the user and drive filled in that it left out. */
    public FileAt locate(FileReference reference) {
        return new FileAt(
                reference.user() < 0 ? user : reference.user(),
                reference.drive() < 0 ? disks().current() : reference.drive(),
                reference.name());
    }

    /** Writes a line on the console. */
    public void say(String line) {
        system.console().println(line);
    }

    /** Reports a failure and goes on. */
    public void complain(String message) {
        system.shell().fail();
        for (String line : Wording.wrap(message, Wording.WIDTH)) {
            say(line);
        }
    }

    /** The failure of a call that the kernel refused: what was tried, then the kernel's reason or else the given one. */
    public CommandFailure refused(String what, String otherwise) {
        return files.refused(what, otherwise);
    }

    /** Fails early, before questions are asked, where the kernel would refuse in the end. */
    public void needPrivilege() {
        if (!privileged()) {
            throw new CommandFailure(name + " needs privilege. Log on with a privileged id.");
        }
    }

    /** The answer to a question, trimmed and in upper case. */
    public String ask(String question) {
        system.console().print(question);
        String answer = system.console().readLine(LINE);
        say("");
        return answer.strip().toUpperCase(Locale.ROOT);
    }

    /** Asks until the answer is one of the choices or its first letter, and returns that letter. */
    public char choose(String question, String... choices) {
        StringJoiner letters = new StringJoiner("/", " (", ")? ");
        for (String choice : choices) {
            letters.add(choice.substring(0, 1));
        }
        while (true) {
            String answer = ask(question + letters);
            for (String choice : choices) {
                if (!answer.isEmpty() && choice.startsWith(answer)) {
                    return choice.charAt(0);
                }
            }
        }
    }

    public boolean confirm(String question) {
        return choose(question, "YES", "NO") == 'Y';
    }

    public boolean privileged() {
        return system.users().status().privileged();
    }
}
