package inform.analyzer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import inform.analyzer.cli.Analyze;
import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test program compiled with {@code -k}, and the analyzer's answers about it. */
record Build(Path debugFile, Path story) {
    static Build of(Toolchain compiler, String program, Machine machine, Path folder, String... flags) {
        return of(compiler, resource(program), machine, folder, flags);
    }

    static Build of(Toolchain compiler, Path source, Machine machine, Path folder, String... flags) {
        Path debugFile = folder.resolve("gameinfo.dbg");
        Stream<String> all = Stream.concat(Stream.of("-k", "+debugging_name=" + debugFile), Stream.of(flags));
        return new Build(debugFile, compiler.compile(source, machine, folder, all.toArray(String[]::new)));
    }

    static Path resource(String name) {
        return Checkout.root()
                .resolve("tools/analyzer/src/test/resources/inform/analyzer")
                .resolve(name);
    }

    static Outcome analyze(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Analyze.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }

    /** The entry of a JSON list that has this name. */
    static JsonNode named(JsonNode list, String name) {
        return list.valueStream()
                .filter(entry -> entry.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + " in " + list));
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    static void assertContains(String expected, String text) {
        assertTrue(text.contains(expected), () -> "expected " + expected + " in:\n" + text);
    }

    Outcome run(Object... arguments) {
        return analyze(Stream.concat(Stream.of(arguments), Stream.of(debugFile)).toArray());
    }

    String text(Object... arguments) {
        return run(arguments).succeeded().out();
    }

    JsonNode json(Object... arguments) {
        return parse(text(
                Stream.concat(Stream.of(arguments), Stream.of("--format=json")).toArray()));
    }

    /** The names that {@code unused} lists. */
    Set<String> unused(Object... options) {
        JsonNode answer =
                json(Stream.concat(Stream.of("unused"), Stream.of(options)).toArray());
        return Set.copyOf(answer.get("unused").findValuesAsText("name"));
    }

    /** The edges that {@code calls} lists, the veneer aside, each as "from kind to". */
    Set<String> edges(Object... options) {
        JsonNode answer = json(Stream.concat(Stream.of("calls", "--exclude=veneer"), Stream.of(options))
                .toArray());
        return answer.get("edges")
                .valueStream()
                .map(edge -> edge.get("from").asText() + " " + edge.get("kind").asText()
                        + (edge.get("possible").asBoolean() ? "? " : " ")
                        + edge.get("to").asText())
                .collect(Collectors.toSet());
    }

    void editDebugFile(String from, String to) throws IOException {
        String xml = Files.readString(debugFile);
        assertContains(from, xml);
        Files.writeString(debugFile, xml.replace(from, to));
    }
}
