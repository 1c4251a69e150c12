package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Interpreter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However an editor saved a program, the story is the same. */
class SavedFormsTest {
    private static final String PROGRAM = """
            !% -v8
            !% $SERIAL=240101
            ! Déjà vu
            [ Main;
                print "Un café,
                       s'il vous plaît^";
            ];
            """;

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of("UTF-8 with a mark", utf8("\ufeff" + PROGRAM)),
                Arguments.of("UTF-16LE", ("\ufeff" + PROGRAM).getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-16BE", PROGRAM.getBytes(StandardCharsets.UTF_16)),
                Arguments.of("Latin-1", PROGRAM.getBytes(StandardCharsets.ISO_8859_1)),
                Arguments.of("decomposed accents", utf8(Normalizer.normalize(PROGRAM, Normalizer.Form.NFD))),
                Arguments.of("CRLF", utf8(PROGRAM.replace("\n", "\r\n"))),
                Arguments.of("CR", utf8(PROGRAM.replace("\n", "\r"))),
                Arguments.of("Ctrl-Z", utf8(PROGRAM + "\u001a")),
                Arguments.of("no final line break", utf8(PROGRAM.strip())),
                Arguments.of("a long line", utf8(PROGRAM.replace("[ Main;", " ".repeat(20_000) + "[ Main;"))),
                Arguments.of("semicolons", utf8(PROGRAM.replace("-v8", "-v8;").replace("240101", "240101 ;"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheSameStory(String name, byte[] saved) throws IOException {
        folder.write("clean.inf", PROGRAM);
        Files.write(folder.root().resolve("saved.inf"), saved);
        folder.run("+code_path=@", "@clean").succeeded();
        folder.run("+code_path=@", "@saved").succeeded();
        assertArrayEquals(folder.read("clean.z8"), folder.read("saved.z8"), name);
    }

    @Test
    void accentsReachThePlayer() throws IOException {
        folder.write("game.inf", PROGRAM);
        folder.run("+code_path=@", "@game").succeeded();
        assertEquals("Un café, s'il vous plaît", Interpreter.play(folder.root().resolve("game.z8")));
    }

    @Test
    void aStrayByteInUtf8IsPointedOut() throws IOException {
        Path source = folder.write("game.inf", PROGRAM);
        Files.write(source, "! caf\u00e9".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        String out = folder.run("@game", "@story.z5").out();
        assertTrue(out.contains("line 8: Warning:  This file is UTF-8, but the byte $E9"), out);
        assertEquals("Un café, s'il vous plaît", Interpreter.play(folder.root().resolve("story.z5")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"! \u00ff", "print \"\u00e9\";", "print \"\u00a9\";", "print \"\u0092\";", "\u00e9"})
    void aStrayByteGetsOneMessage(String line) throws IOException {
        Path source = folder.write("game.inf", "[ Main; print \"é\";\nprint \"ü\";\n");
        Files.write(source, (line + "\n];").getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        String out = folder.run("@game", "@story.z5").out();
        List<String> messages =
                out.lines().filter(text -> text.startsWith("line ")).toList();
        assertEquals(1, messages.size(), out);
        assertTrue(messages.get(0).startsWith("line 3: "), out);
    }

    @Test
    void latin1ThatHoldsValidUtf8ByChanceIsStillLatin1() throws IOException {
        Files.write(
                folder.root().resolve("game.inf"),
                "[ Main; print \"»groß«\"; ];".getBytes(StandardCharsets.ISO_8859_1));
        folder.run("@game", "@story.z5").succeeded();
        assertEquals("»groß«", Interpreter.play(folder.root().resolve("story.z5")));
    }

    @Test
    void decomposedAccentsMakeOneCharacterAndTheSameWord() throws IOException {
        folder.write("game.inf", "[ Main; print 'e\u0301' == '@'e', 'cafe\u0301' == 'caf@'e'; ];");
        folder.run("@game", "@story.z5").succeeded();
        assertEquals("11", Interpreter.play(folder.root().resolve("story.z5")));
    }

    @Test
    void includesWrittenOnWindowsAreFound() throws IOException {
        folder.write("my lib/extras/greeting.h", Folder.HELLO);
        folder.write("my game.inf", "Include \"Extras\\Greeting\";");
        folder.run("+include_path=@my lib", "@my game", "@story.z5").succeeded();
        assertEquals("Hello", Interpreter.play(folder.root().resolve("story.z5")));
    }

    @Test
    void aWordProcessorsCharactersAreNamed() throws IOException {
        folder.write("quote.inf", "[ Main; print \u201cHello\u201d; ];");
        folder.write("space.inf", "[ Main; print\u00a01; ];");
        assertTrue(folder.run("@quote", "@out").out().contains("Curly double quote"));
        assertTrue(folder.run("@space", "@out").out().contains("No-break space"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
