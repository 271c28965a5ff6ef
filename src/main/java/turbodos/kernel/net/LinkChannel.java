package turbodos.kernel.net;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * One connection between masters. Each side sends a signature, a version and a nonce; every frame after that is
 * sealed with AES-GCM under a key made from the nonces and the shared secret, which itself never crosses.
 */
final class LinkChannel implements Closeable {
    static final int VERSION = 1;

    /** How long a reader hears nothing before it asks whether the other side is there. */
    static final int QUIET_MILLIS = 3000;

    private static final int MISSED_BEATS = 4;
    private static final String SIGNATURE = "TDLINK";
    private static final int NONCE = 16;
    private static final int LONGEST = 4096;
    private static final byte[] BEAT = {};

    private final Socket socket;
    private final DataInputStream in;
    private final SecretKeySpec key;
    private final boolean client;
    private final Cipher sealer;
    private final Cipher opener;
    private long sent;
    private long received;

    LinkChannel(Socket socket, String secret, boolean client) throws IOException {
        this.socket = socket;
        this.client = client;
        socket.setSoTimeout(QUIET_MILLIS);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        byte[] ours = new byte[NONCE];
        new SecureRandom().nextBytes(ours);
        socket.getOutputStream()
                .write(ByteBuffer.allocate(SIGNATURE.length() + 1 + NONCE)
                        .put(SIGNATURE.getBytes(US_ASCII))
                        .put((byte) VERSION)
                        .put(ours)
                        .array());
        if (!new String(in.readNBytes(SIGNATURE.length()), US_ASCII).equals(SIGNATURE)) {
            throw new IOException("what answers there is no workstation");
        }
        if (in.read() != VERSION) {
            throw new IOException("the other workstation is of another release");
        }
        byte[] theirs = in.readNBytes(NONCE);
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            mac.update(client ? ours : theirs);
            key = new SecretKeySpec(mac.doFinal(client ? theirs : ours), "AES");
            sealer = Cipher.getInstance("AES/GCM/NoPadding");
            opener = Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException missing) {
            throw new IOException("this Java has no AES", missing);
        }
        // The client proves itself first, so that a stranger gets nothing to guess the secret from.
        try {
            if (client) {
                send(BEAT);
            }
            frame(in.readUnsignedByte());
            if (!client) {
                send(BEAT);
            }
        } catch (EOFException refused) {
            throw new IOException("the secrets differ", refused);
        }
    }

    synchronized void send(byte[] message) throws IOException {
        byte[] sealed = crypt(sealer, Cipher.ENCRYPT_MODE, client, sent++, message);
        socket.getOutputStream()
                .write(ByteBuffer.allocate(2 + sealed.length)
                        .putShort((short) sealed.length)
                        .put(sealed)
                        .array());
    }

    /** The next message. While all is quiet the client sends beats and the server answers, so a dead peer is noticed. */
    byte[] receive() throws IOException {
        int missed = 0;
        while (missed < MISSED_BEATS) {
            int first;
            try {
                first = in.readUnsignedByte();
            } catch (SocketTimeoutException quiet) {
                missed++;
                if (client) {
                    send(BEAT);
                }
                continue;
            }
            byte[] message = frame(first);
            if (message.length > 0) {
                return message;
            }
            missed = 0;
            if (!client) {
                send(BEAT);
            }
        }
        throw new IOException("the other workstation does not answer");
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private byte[] frame(int first) throws IOException {
        int length = first << 8 | in.readUnsignedByte();
        if (length > LONGEST || length < 16) {
            throw new IOException("a message was garbled");
        }
        byte[] sealed = new byte[length];
        in.readFully(sealed);
        return crypt(opener, Cipher.DECRYPT_MODE, !client, received++, sealed);
    }

    private byte[] crypt(Cipher cipher, int mode, boolean fromClient, long count, byte[] bytes) throws IOException {
        try {
            cipher.init(
                    mode,
                    key,
                    new GCMParameterSpec(
                            128,
                            ByteBuffer.allocate(12)
                                    .putInt(fromClient ? 1 : 0)
                                    .putLong(count)
                                    .array()));
            return cipher.doFinal(bytes);
        } catch (GeneralSecurityException forged) {
            throw new IOException("the secrets differ", forged);
        }
    }
}
