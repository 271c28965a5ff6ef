package turbodos.kernel.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;
import turbodos.media.cpm.FileName;

/** Says when COLDSTRT.AUT and WARMSTRT.AUT are due. */
final class Autoload {
    private final Configuration configuration;
    private final boolean present;
    private boolean enabled;
    private boolean due;
    private long keysAtStart = -1;

    Autoload(Configuration configuration) {
        this.configuration = configuration;
        present = configuration.has(SystemModule.AUTLOD);
    }

    /** The file to run at cold start. A warm-start file that is not there now stays off until the next one. */
    Optional<Fcb> coldStart(ProgramFinder finder) {
        enabled = present && configuration.value(Parameter.LDWARM) != 0 && finder.exists(file(Parameter.WARMFN));
        due = true;
        return present && configuration.value(Parameter.LDCOLD) != 0
                ? Optional.of(file(Parameter.COLDFN))
                : Optional.empty();
    }

    /** Function 99. */
    boolean enable(boolean on) {
        enabled = on && present;
        return present;
    }

    void warmStart() {
        due = true;
    }

    /** An abort leads to the prompt, so that a menu that has gone wrong can be mended. */
    void aborted() {
        due = false;
    }

    /**
     * The file to run now that nothing else is pending. One that ran without reading a key is not run again until the
     * prompt has been used, since nothing could ever stop it.
     */
    Optional<Fcb> next(long keysRead) {
        boolean run = enabled && due && keysRead != keysAtStart;
        due = false;
        keysAtStart = run ? keysRead : -1;
        return run ? Optional.of(file(Parameter.WARMFN)) : Optional.empty();
    }

    private Fcb file(Parameter parameter) {
        byte[] bytes = configuration.text(parameter).getBytes(ISO_8859_1);
        return Fcb.of(bytes[0] - 1, FileName.at(bytes, 1));
    }
}
