package turbodos.ui.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void thePaletteAndTheStylesheetAgree() throws Exception {
        String css = new String(Palette.class.getResourceAsStream("theme.css").readAllBytes(), UTF_8);
        assertThat(Palette.class.getFields())
                .isNotEmpty()
                .allSatisfy(field -> assertThat(css)
                        .contains("-td-" + field.getName().toLowerCase(Locale.ROOT) + ": #"
                                + field.get(null).toString().substring(2, 8) + ";"));
    }
}
