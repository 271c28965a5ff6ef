package turbodos.ui.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.comm.CommChannel;
import turbodos.machine.Links;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.Preferences;
import turbodos.ui.common.SettingsSheet;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.theme.Theme;

/** Comm channels, Telnet and the link between workstations. A switch that cannot be obeyed goes off again, with the reason. */
public final class Connections {
    /** Makes a connection, and says what it is in a few words. */
    private interface Opening {
        String open() throws IOException;
    }

    private final Workbench workbench;
    private final Preferences preferences;
    private final Links links;
    private final HBox chips = Widgets.row(6);

    /** Its own thread, since a far host may be slow to answer. */
    private final Executor inOrder = Executors.newSingleThreadExecutor(Tasks.daemons("window-connections"));

    private final List<StringProperty> channels = new ArrayList<>();
    private final BooleanProperty telnet;
    private final StringProperty telnetAddress;
    private final BooleanProperty share;
    private final StringProperty shareAddress;
    private final BooleanProperty link;
    private final StringProperty linkAddress;
    private final StringProperty linkDrives;
    private final StringProperty linkPrinters;
    private final StringProperty secret;

    public Connections(Workbench workbench, Supplier<TerminalType> terminal) {
        this.workbench = workbench;
        preferences = workbench.preferences();
        links = workbench.workstation().links();
        for (int number = 0; number < CommChannel.CHANNELS; number++) {
            int channel = number;
            StringProperty address = preferences.text("comm." + channel, "");
            channels.add(address);
            address.subscribe(now -> workbench
                    .tasks()
                    .run("Comm channel " + channel + " is not connected", () -> links.comm(channel, now.strip())));
        }
        telnet = preferences.flag("telnet.on", false);
        telnetAddress = preferences.text("telnet.address", "2323");
        share = preferences.flag("share.on", false);
        shareAddress = preferences.text("share.address", "2324");
        link = preferences.flag("link.on", false);
        linkAddress = preferences.text("link.address", "");
        linkDrives = preferences.text("link.drives", "P=A");
        linkPrinters = preferences.text("link.printers", "");
        secret = preferences.text("link.secret", "");
        obey(
                telnet,
                "Telnet is off",
                links::stopListening,
                () -> {
                    String address = telnetAddress.get();
                    TerminalType type = terminal.get();
                    return () -> "Telnet on port " + links.listen(address, type);
                },
                telnetAddress);
        obey(
                share,
                "Sharing is off",
                links::stopSharing,
                () -> {
                    String address = shareAddress.get();
                    String word = secret.get();
                    return () -> "Sharing on port " + links.share(address, word);
                },
                shareAddress,
                secret);
        obey(link, "The link is off", links::unlink, this::linking, linkAddress, linkDrives, linkPrinters, secret);
    }

    /** For the status bar: a chip for each connection that is open. */
    public Node chips() {
        return chips;
    }

    public BooleanProperty telnet() {
        return telnet;
    }

    public SettingsSheet commSheet() {
        SettingsSheet sheet = new SettingsSheet();
        for (int channel = 0; channel < channels.size(); channel++) {
            sheet.text("Comm channel " + channel, channels.get(channel), "HOST:PORT, or a serial port");
        }
        return sheet;
    }

    public SettingsSheet networkSheet() {
        return new SettingsSheet()
                .text("Telnet address", telnetAddress, "PORT or HOST:PORT")
                .flag("Accept Telnet clients", telnet)
                .secret("Shared secret", secret, "at least 8 characters")
                .text("Sharing address", shareAddress, "PORT or HOST:PORT")
                .flag("Share drives and queues", share)
                .text("Other workstation", linkAddress, "HOST:PORT")
                .text("Drives, here=there", linkDrives, "P=A O=B")
                .text("Printers, here=queue there", linkPrinters, "B=A")
                .flag("Link to it", link);
    }

    private Opening linking() {
        String address = linkAddress.get();
        String word = secret.get();
        String drives = linkDrives.get();
        String printers = linkPrinters.get();
        return () -> {
            links.link(address, word, pairs(drives), pairs(printers));
            return "Linked to " + address;
        };
    }

    /** Opens and closes a connection with its switch, and opens it anew when one of its settings changes. */
    private void obey(
            BooleanProperty on,
            String failureTitle,
            Runnable close,
            Supplier<Opening> opening,
            StringProperty... settings) {
        Label chip = Widgets.label("", "chip");
        chip.setGraphic(Theme.icon(Feather.RADIO));
        chip.textProperty().subscribe(text -> Widgets.show(chip, !text.isEmpty()));
        chips.getChildren().add(chip);
        Runnable apply = () -> {
            Opening wanted = on.get() ? opening.get() : () -> "";
            inOrder.execute(() -> {
                try {
                    close.run();
                    String words = wanted.open();
                    Platform.runLater(() -> chip.setText(words));
                } catch (IOException failure) {
                    workbench.notices().problem(failureTitle, failure);
                    Platform.runLater(() -> on.set(false));
                }
            });
        };
        on.addListener((property, was, now) -> apply.run());
        for (StringProperty setting : settings) {
            setting.addListener((property, old, now) -> {
                if (on.get()) {
                    apply.run();
                }
            });
        }
        if (on.get()) {
            apply.run();
        }
    }

    private static Map<Integer, Integer> pairs(String text) throws IOException {
        Map<Integer, Integer> pairs = new TreeMap<>();
        for (String pair : Pattern.compile("[\\s,]+")
                .splitAsStream(text.toUpperCase(Locale.ROOT).replace(":", ""))
                .filter(word -> !word.isEmpty())
                .toList()) {
            if (!pair.matches("[A-P]=[A-P]")) {
                throw new IOException("'" + pair + "' is no pair of letters from A to P. Write pairs such as P=A.");
            }
            pairs.put(pair.charAt(0) - 'A', pair.charAt(2) - 'A');
        }
        return pairs;
    }
}
