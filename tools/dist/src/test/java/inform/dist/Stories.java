package inform.dist;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example that the tests here compile, and the proof that a build of it works. */
final class Stories {
    static final Path LIGHTHOUSE = Checkout.example("lighthouse.inf");

    private Stories() {}

    static void assertCanBeWon(Path story) throws IOException {
        String transcript = Interpreter.play(story, Files.readAllLines(Checkout.example("lighthouse-walkthrough.txt")));
        assertTrue(transcript.contains("*** You have won ***"), transcript);
    }
}
