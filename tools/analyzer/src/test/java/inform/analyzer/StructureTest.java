package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static inform.analyzer.Build.named;
import static inform.analyzer.Build.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** Calls, classes, objects and sizes, which must read the same whichever compiler made the debug file. */
class StructureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EveryBuild
    void tellsEdgesApart(Toolchain compiler, Machine machine) {
        Set<String> edges =
                new HashSet<>(Build.of(compiler, "zoo.inf", machine, folder).edges("--from=Main", "--depth=1"));
        edges.remove("Main call CA__Pr");
        String address = compiler == Toolchain.I6 ? "address" : "address?";
        assertEquals(
                Set.of(
                        "Main call LiveOuter",
                        "Main call LiveEven",
                        "Main " + address + " LivePassed",
                        "Main message Animal::speak",
                        "Main message parrot.speak",
                        "Main " + address.replace("address", "message") + " LiveNamedMethod"),
                edges);
    }

    @ParameterizedTest
    @EveryBuild
    void narrowsTheGraphAndFindsCycles(Toolchain compiler, Machine machine) {
        Build zoo = Build.of(compiler, "zoo.inf", machine, folder);
        assertEquals(
                Set.of("Main call LiveOuter", "LiveOuter call LiveInner"), zoo.edges("--from=Main", "--to=LiveInner"));
        assertEquals(
                Set.of("LiveOuter call LiveInner", "DeadPong call LiveInner"),
                zoo.edges("--to=LiveInner", "--depth=1"));
        assertEquals(
                Set.of(
                        "LiveEven call LiveOdd",
                        "LiveOdd call LiveEven",
                        "DeadPing call DeadPong",
                        "DeadPong call DeadPing"),
                zoo.edges("--cycles"));
        assertContains("subgraph cluster_", zoo.text("calls", "--group-by=file", "--format=dot"));
        JsonNode intoShelf = zoo.json("calls", "--between-files", "--to=LiveShelved", "--depth=1")
                .get("edges");
        assertEquals(List.of("1"), intoShelf.findValuesAsText("count"));
    }

    @ParameterizedTest
    @EveryBuild
    void explainsWhy(Toolchain compiler, Machine machine) {
        Build zoo = Build.of(compiler, "zoo.inf", machine, folder);
        assertEquals(
                List.of("Main__", "Main", "LiveOuter", "LiveInner", "LiveShelved"),
                zoo.json("why", "liveshelved").findValuesAsText("to"));
        assertEquals(
                compiler == Toolchain.I6 ? List.of("start of play", "Main__", "Main", "fixed") : List.of("fixed"),
                zoo.json("why", "LiveInStaticArray").findValuesAsText("from"));
        assertEquals(List.of("grammar table"), zoo.json("why", "LiveScope").findValuesAsText("from"));
        assertContains("used only by DeadPong", zoo.text("why", "DeadPing"));
        assertContains("did you mean LiveOuter", zoo.run("why", "Outer").err());
    }

    @ParameterizedTest
    @EveryBuild
    void recoversInheritanceAndContainment(Toolchain compiler, Machine machine) {
        Build zoo = Build.of(compiler, "zoo.inf", machine, folder);
        JsonNode bird = named(zoo.json("classes").get("classes"), "Bird");
        assertEquals(List.of("Animal", "Flyer"), texts(bird.get("superclasses")));
        assertEquals(List.of("parrot"), texts(bird.get("instances")));
        assertContains(
                "cage \"Café <b>&\"cage\"\"  zoo.inf:26\n  parrot  [Bird]  zoo.inf:27\n    nameless_obj__11 \"flea\"  [Animal]",
                zoo.text("objects"));
    }

    @ParameterizedTest
    @EveryBuild
    void accountsForEveryByte(Toolchain compiler, Machine machine) throws IOException {
        Build zoo = Build.of(compiler, "zoo.inf", machine, folder);
        JsonNode size = zoo.json("size");
        long total = size.get("bytes").asLong();
        long padding = Files.size(zoo.story()) - total;
        assertTrue(padding >= 0 && padding < 512, "padding " + padding);
        assertEquals(total, sum(size.get("sections")));
        assertEquals(total, sum(size.get("files")));
        assertEquals(total, named(size.get("limits"), "story bytes").get("used").asLong());
        JsonNode routines = size.get("routines");
        long chain = Stream.of("LiveOuter", "LiveInner", "LiveShelved")
                .mapToLong(name -> named(routines, name).get("bytes").asLong())
                .sum();
        assertEquals(chain, named(routines, "LiveOuter").get("retained").asLong());
    }

    @Test
    void comparesBuilds(@TempDir Path other) {
        Build before = Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, folder);
        Build after = Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.Z5, other, "$OMIT_UNUSED_ROUTINES=1");
        JsonNode diff = after.json("diff", before.debugFile());
        assertEquals(-4, named(diff.get("symbols"), "DeadShelved").get("delta").asInt());
        assertEquals(
                "removed",
                named(diff.get("symbols"), "DeadShelved").get("status").asText());
        assertEquals(
                diff.get("delta").asLong(),
                diff.get("sections").findValues("delta").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum());
        assertTrue(before.json("diff", before.debugFile()).get("symbols").isEmpty());
    }

    private static long sum(JsonNode parts) {
        return parts.findValues("bytes").stream().mapToLong(JsonNode::asLong).sum();
    }
}
