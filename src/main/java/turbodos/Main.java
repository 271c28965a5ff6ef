package turbodos;

import turbodos.cli.Launcher;
import turbodos.cli.Streams;

/** Starts the workstation. It does not extend JavaFX's Application, so that the plain jar runs, with or without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Launcher.execute(
                arguments, Streams.standard(), (home, images) -> turbodos.ui.Desktop.launch(home, images)));
    }
}
