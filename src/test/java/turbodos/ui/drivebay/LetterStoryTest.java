package turbodos.ui.drivebay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import turbodos.kernel.print.PrintSnapshot;

/** A disk is dropped in, a letter is written and printed, and the disk comes out with the letter on it. */
class LetterStoryTest extends BayRig {
    /** Reads a line, saves it as LETTER.TXT and prints it; the job stays open until another key. */
    private static final String WRITER = """
   ld de,ask
   ld c,9
   call 5
   ld de,line
   ld c,10
   call 5
   ld de,fcb
   ld c,22
   call 5
   ld de,text
   ld c,26
   call 5
   ld de,fcb
   ld c,21
   call 5
   ld de,fcb
   ld c,16
   call 5
   ld hl,line+1
   ld b,(hl)
   next: inc hl
   push hl
   push bc
   ld e,(hl)
   ld c,5
   call 5
   pop bc
   pop hl
   djnz next
   ld de,done
   ld c,9
   call 5
   ld c,1
   jp 5
   ask: db 'Letter? $'
   done: db 13,10,'Printed.$'
   fcb: db 0,'LETTER  TXT'
   ds 24,0
   line: db 100,0
   text: ds 128,26
   """;

    @Test
    void theLetterIsOnPaperAndInTheImage() throws Exception {
        Path image = image("writer.img", Map.of("WRITER.COM", program(WRITER)));
        interact(() -> workstation.printing().endJobsAfter(java.time.Duration.ofDays(1)));
        dropOn("#drive-B", image);
        awaitDisk('B', "writer.img");
        start("B:\\WRITER");
        awaitScreen("Letter?");
        write("dear reader").type(KeyCode.ENTER);
        awaitScreen("Printed.");
        await(() -> workstation.printing().snapshot().jobs().stream()
                .anyMatch(job -> job.state() == PrintSnapshot.State.WRITING));
        assertThat(workstation.files().glance(0))
                .anyMatch(file -> file.name().stem().startsWith("-PRINT-"));
        assertThat(workstation.buffers().snapshot().inUse())
                .anyMatch(buffer -> buffer.drive() == 1 && buffer.owner().equals("0:LETTER.TXT"));
        write("x");
        await(() -> lookup((Node node) ->
                        node instanceof Text text && text.getText().contains("dear reader"))
                .tryQuery()
                .isPresent());
        pressButton("Eject B:");
        awaitNotice("writer.img is on the shelf");
        assertThat(workstation.buffers().snapshot().inUse()).noneMatch(buffer -> buffer.drive() == 1);
        assertThat(inImage(image)).containsEntry("0:LETTER.TXT", "dear reader");
    }
}
