package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Checkout;
import inform.testkit.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real editor, set up as the manual says, with the language server from the archive. */
class NeovimTest {
    @Test
    void editsAGame(@TempDir Path folder) throws IOException {
        Path home = Files.createDirectory(folder.resolve("Bob's programs"));
        Command.of("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", home)
                .run()
                .succeeded();
        String manual = Files.readString(home.resolve("docs/editors.md"));
        Path setUp = Files.writeString(
                folder.resolve("init.lua"), manual.split("```lua")[1].split("```")[0]);
        Path project = Files.createDirectory(folder.resolve("my game"));
        String game = Files.readString(Checkout.example("bakery.inf"));
        Files.writeString(project.resolve("bakery.inf"), game.replace("\n", "\r\n"));

        String report = Command.of("nvim", "--headless", "-i", "NONE", "-n", "-u", setUp, "bakery.inf", "-S")
                .with(List.of(Checkout.root()
                        .resolve("tools/dist/src/test/lua/editing.lua")
                        .toString()))
                .in(project)
                .env("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                .env("XDG_CACHE_HOME", folder.resolve("cache"))
                .env("XDG_STATE_HOME", folder.resolve("state"))
                .env("XDG_DATA_HOME", folder.resolve("data"))
                .timeout(Duration.ofMinutes(3))
                .run()
                .succeeded()
                .out();

        assertEquals("""
                diagnostic: oevn undefined-name
                fixed: [ Probe; print "crème brûlée", (name) oven; ];
                definition: Object -> oven "brick oven"
                hover: true
                member: bakehouse
                completion: kneaded
                renamed: [ Probe; print "crème brûlée", (name) kiln; ];
                renamed: Object -> kiln "brick oven"
                exit: 0
                """, report);
    }
}
