package turbodos.cli.disk;

import picocli.CommandLine.IVersionProvider;
import turbodos.host.Release;

/** What {@code --version} prints. */
public final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"TurboDOS Workstation " + Release.version()};
    }
}
