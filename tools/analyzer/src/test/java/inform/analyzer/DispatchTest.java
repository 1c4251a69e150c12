package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that go through a library's tables, from either compiler's debug file. */
class DispatchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"REFERENCE,Z5", "REFERENCE,GLULX", "I6,Z5", "I6,GLULX"})
    void followsActionsGrammarPropertiesAndArrays(Toolchain compiler, Machine machine) {
        Build game = Build.of(compiler, "dispatch.inf", machine, folder);
        assertEquals(
                List.of("call R_Process 23", "call ActionPrimitive 14", "dispatch TakeSub 13"),
                path(game, "Main", "TakeSub"));
        assertEquals(
                List.of("call R_Process 23", "call BeforeRoutines 14", "dispatch bear.before 11"),
                path(game, "Main", "bear.before"));
        assertEquals(List.of("dispatch TakeSub 27"), path(game, "StealSub", "TakeSub"));
        int line = machine == Machine.GLULX ? 17 : 19;
        assertEquals(List.of("call Parse 23", "dispatch Edible " + line), path(game, "Main", "Edible"));
        assertEquals(
                List.of("call Follow 23", "name rules 22"),
                path(game, "Main", "ShineRule").subList(0, 2));
        assertContains("at dispatch.inf:23", game.text("why", "Follow"));
    }

    @Test
    void anEmptyAnswerSaysWhy() {
        Build game = Build.of(Toolchain.I6, "dispatch.inf", Machine.Z5, folder);
        assertContains(
                "Forgotten is unused: nothing refers to it", game.text("calls", "--from=Main", "--to=Forgotten"));
        assertContains(
                "has 3 edges, more than --depth", game.text("calls", "--from=Main", "--to=TakeSub", "--depth=2"));
        assertContains(
                "the options leave them all out", game.text("calls", "--from=Main", "--to=TakeSub", "--edges=call"));
        assertContains(
                "Nothing leads from TakeSub to Parse, which is used by Main",
                game.text("calls", "--from=TakeSub", "--to=Parse"));
        assertContains("No call is made by Edible", game.text("calls", "--from=Edible"));
    }

    private static List<String> path(Build game, String from, String to) {
        return game.json("calls", "--from=" + from, "--to=" + to)
                .get("path")
                .valueStream()
                .map(edge -> edge.get("kind").asText() + " " + edge.get("to").asText() + " "
                        + edge.get("lines").path(0).asText())
                .toList();
    }
}
