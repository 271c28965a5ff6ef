package turbodos.ui.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Scanner;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import turbodos.machine.Rig;
import turbodos.ui.WindowRig;

class ConnectionsTest extends WindowRig {
    @Test
    void theTelnetSwitchGivesAClientASlave() throws IOException {
        set("telnet.address", "0");
        menu("Terminals", "Accept Telnet clients");
        awaitWords("Telnet on port");
        int port = Integer.parseInt(fx(() -> lookup((Node node) -> node instanceof Label label
                                && String.valueOf(label.getText()).startsWith("Telnet on"))
                        .<Label>query()
                        .getText())
                .replaceAll("\\D", ""));
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port);
                Scanner said = new Scanner(client.getInputStream(), ISO_8859_1)) {
            client.setSoTimeout(60_000);
            assertThat(said.findWithinHorizon("Slave 2", 0)).isNotNull();
            menu("Terminals", "Accept Telnet clients");
            await(() -> workstation.slaves().size() == 1);
        }
    }

    @Test
    void aLinkBringsTheOtherWorkstationsDriveOrSaysWhyNot() throws IOException {
        try (Rig other = new Rig(folder.resolve("other"))) {
            other.put("A:FAR.TXT", "from afar\n");
            set("link.address", String.valueOf(other.workstation.links().share("0", "open sesame")));
            set("link.secret", "short");
            BooleanProperty on = fx(() -> workbench.preferences().flag("link.on", false));
            interact(() -> on.set(true));
            awaitWords("at least 8 characters");
            await(() -> !on.get());
            set("link.secret", "open sesame");
            interact(() -> on.set(true));
            awaitWords("Linked to");
            enter("TYPE P:FAR.TXT");
            awaitScreen("from afar");
        }
    }

    private void set(String key, String value) {
        interact(() -> workbench.preferences().text(key, "").set(value));
    }
}
