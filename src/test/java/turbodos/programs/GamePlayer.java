package turbodos.programs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import turbodos.machine.Rig;

/** Plays a game between pauses. Pasted keys arrive every second tick, so the play is the same on every run. */
final class GamePlayer {
    private final Rig.Running game;

    GamePlayer(Rig rig, String command) {
        game = rig.start(command).idle();
    }

    /** Starts or resumes, presses the keys (a dot means nothing), and pauses. */
    GamePlayer play(String keys) {
        return press("." + keys + "p");
    }

    GamePlayer press(String keys) {
        game.slave().keyboard().feed(keys.getBytes(US_ASCII));
        Rig.await(() -> game.slave().keyboard().backlog() == 0, game::screen);
        game.idle();
        return this;
    }

    String screen() {
        return game.screen();
    }

    /** The two characters at a row and column, counted from 0. */
    String cell(List<String> lines, int row, int column) {
        return "%-80s".formatted(lines.get(row)).substring(column, column + 2);
    }

    /** The number that follows a word on the screen. */
    int figure(String word) {
        Matcher found = Pattern.compile(word + " *(\\d+)").matcher(screen());
        assertThat(found.find()).as(screen()).isTrue();
        return Integer.parseInt(found.group(1));
    }

    Rig.Result quit() {
        return game.type("q").end();
    }
}
