package inform.compiler;

import static inform.compiler.DebugXml.children;
import static inform.compiler.DebugXml.number;
import static inform.compiler.DebugXml.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** The standard part of the debug file. The analyzer's tests cover the elements that i6 adds. */
class DebugFileTest {
    private static final Path RECORDS = Checkout.root().resolve("tools/compiler/src/test/resources/debug/records.inf");
    private static final String LOCATION = "source-code-location";
    private static final String[] START = {"file-index", "file-position", "line", "character"};
    private static final String[] END = {"end-file-position", "end-line", "end-character"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void agreesWithTheReferenceAddressesAside(Machine machine) throws Exception {
        DebugXml expected = DebugXml.of(Toolchain.REFERENCE, RECORDS, machine, folder);
        DebugXml actual = DebugXml.of(Toolchain.I6, RECORDS, machine, folder, "-O0");
        for (String tag : List.of(
                "constant",
                "attribute",
                "property",
                "fake-action",
                "object",
                "class",
                "global-variable",
                "array",
                "routine")) {
            Set<String> definitions = definitions(expected, tag);
            assertFalse(definitions.isEmpty(), tag);
            assertEquals(definitions, definitions(actual, tag), tag);
        }
        assertEquals(
                summaries(expected, "source", "given-path", "language"),
                summaries(actual, "source", "given-path", "language"));
        assertEquals(
                summaries(expected, "action", "identifier", "value"),
                summaries(actual, "action", "identifier", "value"));
        assertEquals(
                summaries(expected, "property", "identifier", "value"),
                summaries(actual, "property", "identifier", "value"));
        assertEquals(grammarLines(expected), grammarLines(actual));
        for (String routine : List.of("Steps", "Generated", "Original", "crate.open")) {
            assertEquals(sequencePoints(expected, routine), sequencePoints(actual, routine), routine);
        }
    }

    @ParameterizedTest
    @CsvSource({"Z3,-O0", "Z5,-O1", "Z7,-O2", "Z8,-Os", "GLULX,-O0", "GLULX,-O2", "GLULX,-Os"})
    void describesTheStoryAndDoesNotChangeIt(Machine machine, String level) throws Exception {
        Path game = Checkout.example("lighthouse.inf");
        DebugXml debug = DebugXml.of(Toolchain.I6, game, machine, folder, level, "$SERIAL=260101");
        byte[] story = debug.story();
        assertArrayEquals(
                Files.readAllBytes(Toolchain.I6.compile(game, machine, folder, level, "$SERIAL=260101")), story);
        assertArrayEquals(
                Arrays.copyOf(story, 64), Base64.getDecoder().decode(text(debug.root(), "story-file-prefix")));
        int end = 0;
        for (Element section : debug.records("story-file-section")) {
            assertEquals(end, number(section, "address"));
            end = number(section, "end-address");
        }
        assertTrue(end <= story.length && story.length - end < 512);
        debug.records("routine").stream()
                .filter(routine -> number(routine, "address") != 0)
                .forEach(routine -> checkRoutine(routine, machine, story));
    }

    private static void checkRoutine(Element routine, Machine machine, byte[] story) {
        int address = number(routine, "address");
        int locals = children(routine, "local-variable").size();
        // A Glulx function begins with its type, and then the size and number of its locals.
        assertEquals(locals, story[machine == Machine.GLULX ? address + 2 : address], text(routine, "identifier"));
        for (Element point : children(routine, "sequence-point")) {
            int offset = number(point, "address") - address;
            assertTrue(offset > 0 && offset < number(routine, "byte-count"), text(routine, "identifier"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void dataLiesWhereItSays(Machine machine) throws Exception {
        DebugXml debug = DebugXml.of(Toolchain.I6, RECORDS, machine, folder);
        assertEquals(41, debug.story()[number(debug.record("array", "bytes"), "value")]);
        assertEquals(42, debug.story()[number(debug.record("array", "fixed"), "value")]);
        int lowByte = machine == Machine.GLULX ? 3 : 1;
        assertEquals(43, debug.story()[number(debug.record("global-variable", "counter"), "address") + lowByte]);
    }

    @Test
    void aStrippedRoutineHasAddressZero() throws Exception {
        DebugXml debug = DebugXml.of(Toolchain.I6, RECORDS, Machine.Z5, folder, "$OMIT_UNUSED_ROUTINES=1");
        assertEquals("0 0", text(debug.record("routine", "Generated"), "value", "address"));
    }

    @Test
    void fileNamesStayText() throws Exception {
        Path source = Files.writeString(folder.resolve("a <b> & 'c'.inf"), "Origsource \"]]>&é\"; [ Main; ];");
        DebugXml debug = DebugXml.of(Toolchain.I6, source, Machine.Z5, folder);
        assertEquals(Set.of(source.toString(), "]]>&é"), summaries(debug, "source", "given-path"));
    }

    /** The program's own records. The reference gives no place for individual properties, nor for the grammar version. */
    private static Set<String> definitions(DebugXml debug, String tag) {
        boolean isNumber =
                Set.of("constant", "attribute", "property", "fake-action").contains(tag);
        return debug.records(tag).stream()
                .filter(record -> !children(record, LOCATION).isEmpty()
                        && !Set.of("open", "Grammar__Version").contains(text(record, "identifier")))
                .map(record -> String.join(
                        " | ",
                        text(
                                record,
                                "identifier",
                                "class-number",
                                "bytes-per-element",
                                "zeroth-element-holds-length",
                                "local-variable"),
                        children(record, "identifier").get(0).getAttribute("artificial"),
                        isNumber ? text(record, "value") : tag.equals("array") ? text(record, "byte-count") : "",
                        locations(record, START),
                        locations(record, END)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> summaries(DebugXml debug, String tag, String... fields) {
        return debug.records(tag).stream()
                .map(record -> text(record, fields))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> grammarLines(DebugXml debug) {
        return debug.records("table-entry").stream()
                .map(line -> locations(line, START) + " " + (number(line, "end-address") - number(line, "address")))
                .toList();
    }

    private static Set<String> sequencePoints(DebugXml debug, String routine) {
        return children(debug.record("routine", routine), "sequence-point").stream()
                .map(point -> locations(point, START))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String locations(Element record, String... fields) {
        return children(record, LOCATION).stream()
                .map(location -> text(location, fields))
                .collect(Collectors.joining(", "));
    }
}
