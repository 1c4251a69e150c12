package inform.analyzer;

import static inform.analyzer.Build.named;
import static inform.analyzer.Build.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.analyzer.analysis.ProgramLoader;
import inform.analyzer.analysis.Usage;
import inform.analyzer.model.Ledger;
import inform.analyzer.model.Program;
import inform.analyzer.view.SizeView;
import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every byte is charged once, and to the definition that the source would lead one to expect. */
class SizeTest {
    private static final Path LANGUAGE_TESTS = Checkout.root().resolve("tools/compiler/src/test/inform");
    private static final Path BAKERY = Checkout.root().resolve("docs/examples/bakery.inf");
    private static final String INCLUDES =
            "+include_path=" + LANGUAGE_TESTS.resolve("include") + ",/usr/share/inform6/library";

    @TempDir
    Path folder;

    static Stream<Path> languageTests() throws IOException {
        try (Stream<Path> files = Files.walk(LANGUAGE_TESTS)) {
            return files.filter(file -> file.toString().endsWith(".inf")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("languageTests")
    void sectionsFilesAndSymbolsEachAddUpToTheStory(Path program) throws IOException {
        String text = Files.readString(program, StandardCharsets.ISO_8859_1);
        String machines = comments(text, "machines").findFirst().orElse("z5 glulx");
        for (String name : machines.split(" ")) {
            Machine machine = Machine.valueOf(name.toUpperCase(Locale.ROOT));
            String kind = machine == Machine.GLULX ? "glulx" : "z";
            boolean compiles =
                    comments(text, "error(?: " + kind + ")?").findAny().isEmpty();
            for (String level : compiles ? List.of("-O0", "-O1", "-O2", "-Os") : List.<String>of()) {
                Stream<String> flags = Stream.concat(
                        Stream.of("-Cu", INCLUDES, level),
                        comments(text, "flags(?: " + kind + ")?").flatMap(line -> Stream.of(line.split(" "))));
                Build build = Build.of(Toolchain.I6, program, machine, folder, flags.toArray(String[]::new));
                assertAddsUp(build, machine + " " + level);
            }
        }
    }

    private static Stream<String> comments(String text, String key) {
        return Pattern.compile("! " + key + ": ?(.*)")
                .matcher(text)
                .results()
                .map(match -> match.group(1).strip());
    }

    private static void assertAddsUp(Build build, String how) throws IOException {
        Program program = ProgramLoader.load(build.debugFile(), null);
        JsonNode size = new SizeView(new Usage(program, List.of()), Integer.MAX_VALUE).json();
        for (String breakdown : List.of("sections", "files", "symbols")) {
            List<Long> parts = size.get(breakdown)
                    .valueStream()
                    .map(part -> part.get("bytes").asLong())
                    .toList();
            assertEquals(
                    Files.size(build.story()),
                    parts.stream().mapToLong(Long::longValue).sum(),
                    how + " " + breakdown);
            assertTrue(parts.stream().allMatch(bytes -> bytes > 0), how + " " + breakdown);
        }
        assertEquals(0, program.ledger().remainders().getOrDefault(Ledger.BETWEEN_SECTIONS, 0L), how);
    }

    @ParameterizedTest
    @CsvSource({"REFERENCE,Z5", "REFERENCE,Z8", "REFERENCE,GLULX", "I6,Z5", "I6,GLULX"})
    void chargesNearlyAllOfAGameToItsDefinitions(Toolchain compiler, Machine machine) {
        JsonNode size = Build.of(compiler, BAKERY, machine, folder, INCLUDES).json("size");
        assertTrue(
                size.get("attributed").asLong() > 0.98 * size.get("bytes").asLong(),
                size.get("files").toString());
        JsonNode take = named(size.get("symbols"), "##Take").get("parts");
        assertTrue(take.has("grammar") && take.has("word") && take.has("name"), take.toString());
    }

    @ParameterizedTest
    @CsvSource({"REFERENCE,Z5", "REFERENCE,Z7", "REFERENCE,GLULX", "I6,Z5", "I6,GLULX"})
    void chargesTextAndWordsToWhatUsesThem(Toolchain compiler, Machine machine) throws IOException {
        Path source = Files.writeString(
                folder.resolve("wordy.inf"),
                "Object sign with name 'sign', text \"" + "Keep out. ".repeat(30) + "\";" + "[ Wordy; print \""
                        + "Once more. ".repeat(40) + "\"; ]; [ Main; Wordy(); print sign.text; ];");
        JsonNode symbols =
                Build.of(compiler, source, machine, folder).json("size").get("symbols");
        assertTrue(named(symbols, "Wordy").get("bytes").asInt() > 200, symbols.toString());
        assertTrue(
                named(symbols, "sign").at("/parts/text").asInt() > 150,
                named(symbols, "sign").toString());
        assertEquals(
                machine == Machine.GLULX ? 16 : 9,
                named(symbols, "sign").at("/parts/word").asInt());
    }

    @Test
    void speaksOfTheSourceAfterOptimising(@TempDir Path other) {
        Build plain = Build.of(Toolchain.I6, BAKERY, Machine.GLULX, folder, INCLUDES, "-O0");
        Build small = Build.of(Toolchain.I6, BAKERY, Machine.GLULX, other, INCLUDES, "-Os");
        assertEquals(plain.json("summary").get("counts"), small.json("summary").get("counts"));
        for (String command : List.of("size", "calls", "unused")) {
            assertFalse(small.json(command).toString().contains("Shared__"), command);
        }
        JsonNode routines = small.json("size").get("routines");
        JsonNode host = named(routines, "L__M");
        assertTrue(host.get("bytes").asInt() < 50, host.toString());
        assertTrue(texts(host.get("absorbed")).contains("LanguageLM"), host.toString());
        assertEquals(List.of("L__M"), texts(named(routines, "LanguageLM").get("inlinedIn")));
    }

    @ParameterizedTest
    @EnumSource(Toolchain.class)
    void countsTheSameOnEveryPage(Toolchain compiler) {
        Build zoo = Build.of(compiler, "zoo.inf", Machine.Z5, folder);
        JsonNode counts = zoo.json("summary").get("counts");
        JsonNode limits = zoo.json("size").get("limits");
        assertEquals(4, counts.get("class").asInt());
        assertEquals(4, zoo.json("classes").get("classes").size());
        assertEquals(2, counts.get("global").asInt());
        assertEquals(2, named(limits, "globals").get("used").asInt());
        assertEquals(233, named(limits, "globals").get("limit").asInt());
        assertEquals(5, counts.get("object").asInt());
        assertEquals(5, zoo.json("objects").get("objects").size());
        assertEquals(5, named(limits, "objects").get("used").asInt());
    }

    @Test
    void knowsAFileUnderEitherOfItsNames(@TempDir Path other) {
        Build before = Build.of(Toolchain.REFERENCE, BAKERY, Machine.Z5, folder, INCLUDES);
        Build after = Build.of(Toolchain.I6, BAKERY, Machine.Z5, other, INCLUDES);
        JsonNode files = after.json("diff", before.debugFile()).get("files");
        assertEquals("changed", named(files, "Parser.h").get("status").asText());
        assertFalse(files.findValuesAsText("name").contains("Parser"), files.toString());
    }
}
