package turbodos.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The product's window in a process of its own, watched from within. It takes an order a line, and answers each with {@code =FIGURE;}. */
public final class WindowProbe {
    private static final long LIMIT_NANOS = 300_000_000_000L;
    private static final AtomicLong PULSES = new AtomicLong();
    private static volatile Stage stage;

    private WindowProbe() {}

    /** The arguments are the data folder and the images. As in a launch from the desktop's menu, no command line is parsed. */
    public static void main(String[] arguments) {
        Window.getWindows().addListener((InvalidationListener) changed -> {
            if (stage == null) {
                stage = (Stage) Window.getWindows().get(0);
                stage.getScene().addPostLayoutPulseListener(PULSES::incrementAndGet);
                EmptyWindow.sayDrawn(() -> picture() != null && screen().contains("0A}"));
            }
        });
        new Thread(WindowProbe::obey).start();
        System.exit(turbodos.ui.Desktop.launch(
                Path.of(arguments[0]),
                Arrays.stream(arguments).skip(1).map(Path::of).toList()));
    }

    private static void obey() {
        try (Scanner orders = new Scanner(System.in, UTF_8)) {
            while (orders.hasNextLine()) {
                String order = orders.next();
                String rest = orders.nextLine().strip();
                double figure = switch (order) {
                    case "type" -> type(rest);
                    case "screen" -> until(() -> screen().contains(rest));
                    case "label" ->
                        until(() -> stage.getScene().getRoot().lookupAll(".label").stream()
                                .anyMatch(node -> node instanceof Label label
                                        && String.valueOf(label.getText()).endsWith(rest)));
                    case "panes" ->
                        until(() -> stage.getScene().lookup("#buffers") instanceof BorderPane last
                                && last.getCenter() != null);
                    case "frames" -> framesASecond(Integer.parseInt(rest));
                    case "key" -> keyMillis(rest);
                    case "minimise" -> minimise();
                    default -> throw new IllegalArgumentException(order);
                };
                System.out.println("=" + figure + ";");
            }
        } catch (InterruptedException | RuntimeException failure) {
            failure.printStackTrace();
            System.exit(1);
        }
    }

    private static double type(String line) {
        return fx(() -> {
            line.chars().forEach(c -> press(String.valueOf((char) c)));
            crt().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
            return 0;
        });
    }

    private static double framesASecond(int seconds) throws InterruptedException {
        long before = PULSES.get();
        Thread.sleep(seconds * 1000L);
        return (double) (PULSES.get() - before) / seconds;
    }

    /** From a key to the pulse that hands a changed picture to the renderer. */
    private static double keyMillis(String key) {
        CompletableFuture<Double> shown = new CompletableFuture<>();
        Runnable watcher = fx(() -> {
            int[] before = pixels();
            long start = System.nanoTime();
            Runnable look = () -> {
                long now = System.nanoTime();
                if (!Arrays.equals(before, pixels())) {
                    shown.complete((now - start) / 1e6);
                }
            };
            stage.getScene().addPostLayoutPulseListener(look);
            press(key);
            return look;
        });
        shown.join();
        Platform.runLater(() -> stage.getScene().removePostLayoutPulseListener(watcher));
        return shown.join();
    }

    /** 1 if the window manager obeyed. */
    private static double minimise() throws InterruptedException {
        Platform.runLater(() -> stage.setIconified(true));
        Thread.sleep(2000);
        return fx(stage::isIconified) ? 1 : 0;
    }

    /** The seconds until a condition holds. */
    private static double until(Supplier<Boolean> condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!fx(condition)) {
            if (System.nanoTime() - start > LIMIT_NANOS) {
                throw new IllegalStateException("Gave up at " + fx(WindowProbe::screen));
            }
            Thread.sleep(10);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void press(String character) {
        crt().fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private static int[] pixels() {
        Image image = picture();
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, pixels.length / width, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return pixels;
    }

    private static Parent crt() {
        return (Parent) stage.getScene().lookup(".crt");
    }

    private static Image picture() {
        return crt() == null
                ? null
                : ((ImageView) crt().getChildrenUnmodifiable().get(0)).getImage();
    }

    private static String screen() {
        return (String) crt().queryAccessibleAttribute(AccessibleAttribute.TEXT);
    }

    private static <T> T fx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
