package inform.dist;

import static inform.dist.Stories.assertCanBeWon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Command;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows a fresh clone through its first builds. It is one test, because each step needs the build before it. */
class CheckoutLauncherTest {
    private static final String BUILDING = "i6: building";
    private static final String README_COMMAND = "tools/bin/i6 docs/examples/lighthouse.inf lighthouse.z5";

    @TempDir
    private Path folder;

    @Test
    void buildsOnceAndThenOnlyWhenStale() throws IOException {
        Path clone = copyOfCheckout();
        assertTrue(Files.readString(clone.resolve("README.md")).contains(README_COMMAND));

        Path link = Files.createSymbolicLink(folder.resolve("i6"), folder.relativize(clone.resolve("tools/bin/i6")));
        CompletableFuture<Outcome> rival = CompletableFuture.supplyAsync(() -> run(folder, "./i6 -V"));
        String messages = run(clone, README_COMMAND).succeeded().err()
                + rival.join().succeeded().err();
        assertEquals(
                1, messages.lines().filter(line -> line.startsWith(BUILDING)).count(), messages);
        assertCanBeWon(clone.resolve("lighthouse.z5"));

        assertEquals(
                "",
                Command.of(link, "-V").env("I6_NO_CACHE", 1).run().succeeded().err());

        Resident resident = new Resident(link, folder.resolve("unused"), "");
        Outcome stale;
        try {
            resident.start(folder);
            Files.writeString(clone.resolve("modules/source/src/main/java/Broken.java"), "not Java");
            stale = resident.script(folder, "./i6 first stale.z5")
                    .timeout(Duration.ofMinutes(5))
                    .run();
            resident.awaitEnd();
        } finally {
            resident.stop();
        }
        assertFalse(Files.exists(folder.resolve("stale.z5")));
        assertEquals(1, stale.status());
        assertTrue(stale.err().contains("Broken.java"), stale.err());
        assertFalse(stale.out().contains("Broken.java"), stale.out());
    }

    private Path copyOfCheckout() throws IOException {
        Path clone = Files.createDirectory(folder.resolve("a clone"));
        String copy = "tar -c --exclude=target --exclude=.tools --exclude=.git . | tar -x -C \"$1\"";
        Command.of("sh", "-c", copy, "sh", clone).in(Checkout.root()).run().succeeded();
        return clone;
    }

    private static Outcome run(Path where, String commandLine) {
        return Command.of("sh", "-c", commandLine)
                .in(where)
                .env("I6_NO_CACHE", 1)
                .timeout(Duration.ofMinutes(5))
                .run();
    }
}
