package turbodos.ui.theme;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Loads the fonts and hands out the stylesheet and the icons. */
public final class Theme {
    public static final String SANS = "Inter";
    public static final String MONO = "JetBrains Mono";

    private static final String STYLESHEET =
            requireNonNull(Theme.class.getResource("theme.css")).toExternalForm();

    static {
        for (String file : List.of(
                "Inter-Regular.otf",
                "Inter-Bold.otf",
                "JetBrainsMono-Regular.ttf",
                "JetBrainsMono-Bold.ttf",
                "JetBrainsMono-Italic.ttf")) {
            // A stream, since JavaFX cannot open a font's URL when the path has spaces or accents.
            try (InputStream in = asset("fonts/" + file)) {
                Font.loadFont(in, 12);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Theme() {}

    /** Gives a scene our look. */
    public static Scene dress(Scene scene) {
        scene.getStylesheets().add(STYLESHEET);
        scene.setFill(Palette.BACK);
        return scene;
    }

    /** Gives a window the application's icon. */
    public static void badge(Stage stage) {
        try (InputStream in = asset("icons/turbodos.png")) {
            stage.getIcons().add(new Image(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An icon, whose size and colour come from the stylesheet. */
    public static FontIcon icon(Feather icon) {
        return new FontIcon(icon);
    }

    private static InputStream asset(String path) {
        return requireNonNull(Theme.class.getResourceAsStream("/turbodos/assets/" + path), path);
    }
}
