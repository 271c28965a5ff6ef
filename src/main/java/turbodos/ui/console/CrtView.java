package turbodos.ui.console;

import java.nio.IntBuffer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import turbodos.terminal.ScreenSnapshot;
import turbodos.terminal.Terminal;
import turbodos.ui.common.Frames;
import turbodos.ui.common.Tasks;
import turbodos.ui.console.tube.Look;
import turbodos.ui.console.tube.Tube;

/** A terminal on a {@link Tube} of exactly this region's size in device pixels. */
final class CrtView extends Region {
    private static final int BLINK_MILLIS = 500;
    private static final double FRAME_MILLIS = 1000.0 / 60;

    /** What a tube is made to. */
    record Order(int width, int height, Look look) {
        static Order of(double width, double height, double scale, Look look) {
            double factor = Math.min(scale, Math.sqrt(0.99 * Tube.MOST_PIXELS / Math.max(1, width * height)));
            return new Order(
                    (int) Math.max(Tube.LEAST_WIDTH, Math.round(width * factor)),
                    (int) Math.max(Tube.LEAST_HEIGHT, Math.round(height * factor)),
                    look);
        }

        CompletableFuture<Tube> make(int[] cells) {
            return CompletableFuture.supplyAsync(
                    () -> {
                        Tube made = new Tube(width, height, look);
                        made.show(cells, FRAME_MILLIS);
                        return made;
                    },
                    work -> Tasks.daemons("window-tube").newThread(work).start());
        }
    }

    final Viewport viewport;
    final LongProperty linesBack = new SimpleLongProperty();
    final LongProperty bells = new SimpleLongProperty();

    final CompletableFuture<Boolean> drawn = new CompletableFuture<>();
    private final Terminal terminal;
    private final ObservableValue<Look> look;
    private final Frames frames;
    private final ImageView picture = new ImageView();
    private final int[] cells = new int[ScreenSnapshot.ROWS * ScreenSnapshot.COLUMNS];
    private final ObservableValue<Boolean> showing = Frames.showing(this);
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            frame(now);
        }
    };
    private @Nullable Tube tube;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable Order ordered;
    private @Nullable WarmTube warm;
    private Runnable onNewTube = () -> {};
    private boolean building;
    private boolean awake;
    private boolean blinkOff;
    private boolean blinkDue;
    private long lastFrame;

    CrtView(Terminal terminal, ObservableValue<Look> look, Frames frames) {
        this.terminal = terminal;
        this.look = look;
        this.frames = frames;
        viewport = new Viewport(terminal);
        getStyleClass().add("crt");
        picture.setManaged(false);
        picture.setSmooth(false);
        getChildren().add(picture);
        setMinSize(Tube.LEAST_WIDTH, Tube.LEAST_HEIGHT);
        setPrefSize(890, 490);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        setAccessibleText("Console screen");
        bells.set(terminal.snapshot().bells());
        terminal.onChange(() -> Platform.runLater(this::wake));
        showing.subscribe(shown -> wake());
        scale.subscribe(factor -> requestLayout());
        focusedProperty().subscribe(focused -> wake());
        InvalidationListener restyle = changed -> requestLayout();
        getProperties().put(this, restyle);
        look.addListener(new WeakInvalidationListener(restyle));
    }

    /** Offers a tube for the first picture, which is used if it fits. */
    void offer(WarmTube made) {
        warm = made;
    }

    void onNewTube(Runnable action) {
        onNewTube = action;
    }

    /** Draws at the next frame, and goes on until the picture is still. */
    void wake() {
        if (!awake && showing.getValue()) {
            awake = true;
            lastFrame = 0;
            timer.start();
        }
    }

    /** The place in the transcript under a point of this region. */
    long positionAt(double x, double y) {
        return viewport.position(
                tube == null ? 0 : tube.cellAt(x * tube.width() / getWidth(), y * tube.height() / getHeight()));
    }

    /** A copy of the picture, once there is one. */
    Optional<java.awt.image.BufferedImage> photograph() {
        return Optional.ofNullable(tube).map(shown -> {
            java.awt.image.BufferedImage image = new java.awt.image.BufferedImage(
                    shown.width(), shown.height(), java.awt.image.BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, shown.width(), shown.height(), shown.pixels(), 0, shown.width());
            return image;
        });
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? "Console screen\n" + viewport.text()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        picture.setFitWidth(getWidth());
        picture.setFitHeight(getHeight());
        Order order = Order.of(getWidth(), getHeight(), scale.getValue().doubleValue(), look.getValue());
        if (!building && !order.equals(ordered)) {
            build(order);
        }
    }

    /** A tube takes many frames to make, so the old picture is stretched meanwhile. */
    @SuppressWarnings("FutureReturnValueIgnored") // If no tube can be made, the old picture stays.
    private void build(Order order) {
        building = true;
        ordered = order;
        viewport.compose(terminal.snapshot(), isFocused(), blinkOff, cells);
        CompletableFuture<Tube> making =
                warm != null && warm.order.equals(order) ? warm.tube : order.make(cells.clone());
        warm = null;
        making.thenAcceptAsync(this::install, Platform::runLater);
    }

    private void install(Tube made) {
        building = false;
        tube = made;
        buffer = new PixelBuffer<>(
                made.width(), made.height(), IntBuffer.wrap(made.pixels()), PixelFormat.getIntArgbPreInstance());
        picture.setImage(new WritableImage(buffer));
        onNewTube.run();
        requestLayout();
        wake();
    }

    private void frame(long now) {
        Tube shown = tube;
        if (shown == null || buffer == null || !showing.getValue()) {
            sleep();
            return;
        }
        ScreenSnapshot screen = terminal.snapshot();
        viewport.compose(screen, isFocused(), blinkOff, cells);
        linesBack.set(viewport.linesBack(screen));
        bells.set(screen.bells());
        Tube.Band band = shown.show(cells, lastFrame == 0 ? FRAME_MILLIS : (now - lastFrame) / 1e6);
        lastFrame = now;
        drawn.complete(true);
        if (!band.isEmpty()) {
            buffer.updateBuffer(pixels -> new Rectangle2D(0, band.from(), shown.width(), band.to() - band.from()));
        } else {
            sleep();
        }
        if (viewport.blinks() && !blinkDue) {
            blinkDue = true;
            frames.after(BLINK_MILLIS, () -> {
                blinkDue = false;
                blinkOff = !blinkOff;
                wake();
            });
        }
    }

    private void sleep() {
        awake = false;
        timer.stop();
    }
}
