package turbodos.ui.console;

import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Sounds the bell. Bells that come while one is sounding are one bell. */
final class Beeper {
    private static final int RATE = 22_050;
    private static final AtomicBoolean BUSY = new AtomicBoolean();

    private Beeper() {}

    static void beep() {
        if (BUSY.compareAndSet(false, true)) {
            Thread sounder = new Thread(Beeper::sound, "window-bell");
            sounder.setDaemon(true);
            sounder.start();
        }
    }

    private static void sound() {
        byte[] wave = new byte[RATE / 8];
        for (int i = 0; i < wave.length; i++) {
            wave[i] = (byte) (30 * Math.sin(2 * Math.PI * 800 * i / RATE) * (wave.length - i) / wave.length);
        }
        AudioFormat format = new AudioFormat(RATE, 8, 1, true, false);
        try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
            line.open(format);
            line.start();
            line.write(wave, 0, wave.length);
            line.drain();
            BUSY.set(false);
        } catch (LineUnavailableException | IllegalArgumentException | LinkageError noSound) {
            // Staying busy means never trying again; the bell still shows on the screen.
        }
    }
}
