package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest {
    @Test
    void aSlowStageIsNamedOnStandardErrorAndThenErased() throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try (Progress progress =
                Progress.start(new Terminal(new PrintWriter(out), new PrintWriter(err), true), new Host())) {
            progress.stageStarted("optimise");
            while (!err.toString().contains("optimise... ")) {
                Thread.sleep(50);
            }
        }
        assertTrue(err.toString().endsWith("\r\u001b[K"));
        assertEquals("", out.toString());
    }
}
