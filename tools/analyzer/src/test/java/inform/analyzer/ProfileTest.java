package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
    @TempDir
    Path folder;

    private Played played;

    @BeforeEach
    void compile() throws IOException {
        played = Played.of(Toolchain.I6, folder);
    }

    @Test
    void countsRecursionOnceInATotal() {
        JsonNode routines = played.build().json("profile", played.option()).get("routines");
        assertEquals(List.of("Count", "Main", "LiveShelved", "Main__"), routines.findValuesAsText("name"));
        assertEquals(List.of("88", "98", "58", "100"), routines.findValuesAsText("total"));
        assertEquals(
                List.of("Main__", "Main"),
                played.build()
                        .json("profile", played.option(), "--sort=total", "--top=2")
                        .findValuesAsText("name"));
    }

    @Test
    void ranksLinesAndCommands() {
        String text = played.build().text("profile", played.option()).replaceAll(" +", " ");
        assertContains("80 80.0% 3 Count played.inf:11, from story.ni:40", text);
        assertContains("Command\n 60 45 2 look\n 10 10 1 (start)", text);
    }

    @Test
    void writesFoldedStacksAndPictures() {
        assertEquals("""
                Main__ 2
                Main__;Main 10
                Main__;Main;Count 30
                Main__;Main;Count;LiveShelved 8
                Main__;Main;Count;LiveShelved;Count 50
                """, played.build().text("profile", played.option(), "--format=folded"));
        assertContains(
                "88.0% in all, 80.0% own, 3 calls", played.build().text("profile", played.option(), "--format=svg"));
        assertContains(
                "only coverage has",
                played.build().run("profile", played.option(), "--format=lcov").err());
    }
}
