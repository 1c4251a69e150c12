package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Interpreter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --watch} follows every way in which a program can change. */
@Timeout(60)
class WatchTest {
    private static final long POLL_MILLIS = 10;

    private final StringWriter output = new StringWriter();
    private Thread watcher;
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @AfterEach
    void stopWatching() throws InterruptedException {
        watcher.interrupt();
        watcher.join();
    }

    @Test
    void rebuildsAfterEditsErrorsAndRenames() throws Exception {
        folder.write("game.inf", "Include \">part\";");
        Path part = folder.write("part.inf", Folder.HELLO);
        watch("@game", "@story.z5");
        awaitBuilds(1, "Built");
        folder.write("part.inf", "[ Main; print missing; ];");
        awaitBuilds(1, "Failed");
        assertEquals("Hello", play());
        Files.move(folder.write("part.new", "[ Main; print \"Again^\"; ];"), part, StandardCopyOption.ATOMIC_MOVE);
        awaitBuilds(2, "Built");
        assertEquals("Again", play());
    }

    @Test
    void noticesAMissingIncludeThatArrivesInAnotherCase() throws Exception {
        folder.write("game.inf", "Include \">Part\";");
        watch("@game", "@story.z5");
        awaitBuilds(1, "Failed");
        folder.write("part.inf", Folder.HELLO);
        awaitBuilds(1, "Built");
        assertEquals("Hello", play());
    }

    private void watch(String source, String story) {
        PrintWriter out = new PrintWriter(output);
        String[] arguments = folder.expand("--watch", source, story).toArray(String[]::new);
        watcher = new Thread(() -> new CompilerTool().run(out, out, arguments));
        watcher.start();
    }

    private void awaitBuilds(int count, String outcome) throws InterruptedException {
        while (output.toString()
                        .lines()
                        .filter(line -> line.startsWith(outcome + " in "))
                        .count()
                < count) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    private String play() {
        return Interpreter.play(folder.root().resolve("story.z5"));
    }
}
