package turbodos.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import turbodos.commands.support.CommandManual;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.SystemModule;

class ManualTest {
    private final CommandManual manual = CommandManual.load();

    static Stream<String> commands() {
        return Stream.concat(Commands.names().stream(), Stream.of("OSLOAD"));
    }

    @Test
    void indexesExactlyTheCommands() {
        assertThat(manual.index().keySet())
                .containsExactlyInAnyOrderElementsOf(commands().toList());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void givesEachCommandsForm(String name) {
        assertThat(manual.forms(name)).isNotEmpty().allMatch(form -> form.startsWith(name));
    }

    @Test
    void everyTopicFitsOneScreenAndHasNoMarkup() {
        for (String topic : manual.topics()) {
            assertThat(manual.text(topic))
                    .as(topic)
                    .hasSizeBetween(1, 22)
                    .allMatch(line -> line.length() < 80 && !line.matches(".*(`|\\||\\]\\(|[^ -~]).*"));
        }
    }

    @Test
    void theGenPageNamesEveryModuleAndParameter() throws IOException {
        String page = Files.readString(Path.of("docs/gen.md"));
        for (SystemModule module : SystemModule.values()) {
            assertThat(page).contains("| `" + module + "` |");
        }
        for (Parameter parameter : Parameter.values()) {
            assertThat(page).contains("| `" + parameter + "` | " + parameter.room() + " |");
        }
    }
}
