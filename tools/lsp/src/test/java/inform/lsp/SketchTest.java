package inform.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.project.Settings;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.lsp.text.Role;
import inform.lsp.text.Tokens;
import inform.lsp.text.Vocabulary;
import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In inactive parts a rename has only the sketch to go by, so wherever the compiler has read, the two must agree on
 * what every word is. {@code -Dgames=FOLDER} tries other programs.
 */
class SketchTest {
    private static final Path PROGRAMS = Checkout.root().resolve("tools/compiler/src/test/inform");

    @ParameterizedTest
    @ValueSource(strings = {"-v5", "-G"})
    void agreesWithTheCompiler(String machine, @TempDir Path scratch) throws IOException {
        Path folder = Path.of(System.getProperty("games", PROGRAMS.toString())).toRealPath();
        Project project = new Project(new Documents());
        List<Path> games;
        try (Stream<Path> files = Files.walk(folder)) {
            games = files.filter(file -> file.toString().endsWith(".inf"))
                    .sorted()
                    .toList();
        }
        Path empty =
                Files.writeString(scratch.resolve("empty.inf"), "[ Main; ];").toRealPath();
        project.setRoots(List.of(folder));
        project.configure(new Settings(
                List.of(machine, "+include_path=" + PROGRAMS.resolve("include")),
                Stream.concat(games.stream(), Stream.of(empty))
                        .map(game -> new Settings.Entry(game.toString(), List.of()))
                        .toList()));
        Reading stranger = project.readingOf(empty);
        Set<Document> seen = new HashSet<>();
        List<String> differences = new ArrayList<>();
        for (Path game : games) {
            Reading reading = project.readingOf(game);
            for (Document document : reading.hasErrors()
                    ? Set.<Document>of()
                    : reading.includes().all()) {
                if (seen.add(document)) {
                    compare(reading, stranger, document, differences);
                }
            }
        }
        assertTrue(seen.size() > 20);
        assertEquals("", String.join("\n", differences));
    }

    private static void compare(Reading reading, Reading stranger, Document document, List<String> differences) {
        Tokens tokens = document.tokens();
        Resolver known = new Resolver(reading, document);
        Resolver guessed = new Resolver(stranger, document);
        for (int token = 0; token < tokens.count() && !isEnd(document, token); token++) {
            Occurrence truth = known.of(token);
            Occurrence guess = guessed.of(token);
            boolean isWord = truth != null && truth.name().is(Name.Space.WORD);
            // No rename touches these.
            boolean isBuiltIn = Vocabulary.FUNCTIONS.containsKey(tokens.word(token))
                    || tokens.word(token).equals("Class");
            if (!isWord && !isBuiltIn && !Objects.equals(truth, guess)) {
                differences.add("%s:%d: %s is %s, not %s"
                        .formatted(
                                document.name(),
                                tokens.line(token) + 1,
                                tokens.word(token),
                                spaceOf(truth),
                                spaceOf(guess)));
            }
        }
    }

    private static boolean isEnd(Document document, int token) {
        return document.tokens().word(token).equals("End") && document.sketch().role(token) == Role.NONE;
    }

    private static Object spaceOf(Occurrence occurrence) {
        return occurrence == null ? "no name" : occurrence.name().space();
    }
}
