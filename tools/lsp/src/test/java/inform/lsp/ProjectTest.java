package inform.lsp;

import static inform.lsp.Editor.answer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding a file's game, its options and its library. */
class ProjectTest {
    private static final String NEEDS_GLULX = "[ Main; return TARGET_GLULX; ];";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Editor.write(folder, name, text);
    }

    @Test
    void anIncludedFileIsReadAsPartOfItsGame() throws IOException {
        write("other.inf", "[ Main; ];");
        write("game.inf", "!% -G\nGlobal count; Include \">parts/one\"; [ Main; Two(); ];");
        write("parts/one.inf", "Include \">two.h\";");
        write("parts/two.h", "[ Two; count = TARGET_GLULX + absent; ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("parts/two.h");
            assertEquals(List.of("1 absent undefined-name"), editor.problems("parts/two.h"));
            editor.type("game.inf", "Global", "Constant absent; Global");
            editor.diagnostics("parts/two.h", List::isEmpty);
            editor.close("game.inf");
            editor.diagnostics("parts/two.h", found -> found.size() == 1);
        }
    }

    @Test
    void aLibraryElsewhereInTheProjectIsFound() throws IOException {
        write("games/game.inf", "Include \"tiny\";");
        write("lib/tiny.h", "Include \"parser\"; [ Main; Ours(); ];");
        write("lib/parser.h", "[ Ours; ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("games/game.inf");
            assertEquals(List.of(), editor.problems("games/game.inf"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/game.icl | -G                           | null
            i6.icl       | -G                           | null
            all.icl      | -G +source_path=src¶compile game | null
            none.txt     | -v5                          | {"arguments": ["-G"]}
            none.txt     | -v5                          | {"i6": {"games": [{"main": "src/game.inf", "arguments": ["-G"]}]}}
            """)
    void optionsComeFromFilesOrSettings(String name, String options, String settings) throws IOException {
        write("src/game.inf", NEEDS_GLULX);
        write(name, options.replace('¶', '\n'));
        try (Editor editor = new Editor(folder, settings)) {
            editor.open("src/game.inf");
            assertEquals(List.of(), editor.problems("src/game.inf"));
        }
    }

    @Test
    void settingsChooseAmongGamesAndCanChange() throws IOException {
        write("a.inf", "Include \"shared\"; [ Main; Shared(); ];");
        write("b.inf", "Constant ONLY_B; Include \"shared\"; [ Main; Shared(); ];");
        write("shared.h", "[ Shared; return ONLY_B; ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("shared.h");
            assertEquals(List.of("1 ONLY_B undefined-name"), editor.problems("shared.h"));
            editor.server
                    .getWorkspaceService()
                    .didChangeConfiguration(new DidChangeConfigurationParams(
                            JsonParser.parseString("{\"i6\": {\"main\": \"b.inf\"}}")));
            editor.diagnostics("shared.h", List::isEmpty);
            editor.open("a.inf");
            editor.diagnostics("shared.h", found -> found.size() == 1);
        }
    }

    @Test
    void aHeaderThatNoGameIncludesIsNotBlamedForWhatItLacks() throws IOException {
        write("game.inf", "[ Main; ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("new.h", "Object o has light;");
            assertEquals(List.of("1 Object o has light; Information"), editor.problems("new.h"));
            editor.type("game.inf", "[", "Attribute light; Include \"new\"; [");
            editor.diagnostics("new.h", List::isEmpty);
        }
    }

    @Test
    void changesOnTheDiskAreNoticed() throws IOException {
        write("game.inf", "Include \"late\"; [ Main; Late(); ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("game.inf");
            assertEquals(List.of("1 \"late\" missing-file"), editor.problems("game.inf"));
            write("late.h", "[ Late; ];");
            editor.server
                    .getWorkspaceService()
                    .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                            List.of(new FileEvent(editor.uri("late.h"), FileChangeType.Created))));
            editor.diagnostics("game.inf", List::isEmpty);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            !% --plugin-path=plugins | -k                    | null
            ! nothing                | --plugin-path=plugins | null
            ! nothing                | -k                    | {"arguments": ["--plugin-path", "plugins"]}
            """)
    void aProjectCannotLoadAPlugin(String header, String optionFile, String settings) throws IOException {
        write("game.inf", header + "\n[ Main; ];");
        write("game.icl", optionFile);
        // To open this at all would be a bad-plugin error.
        write("plugins/broken.jar", "not a jar");
        try (Editor editor = new Editor(folder, settings)) {
            editor.open("game.inf");
            String blamed = optionFile.equals("-k") ? "game.inf" : "game.icl";
            assertEquals(
                    List.of("bad-option"),
                    editor.diagnostics(blamed, any -> true).stream()
                            .map(each -> each.getCode().getLeft())
                            .toList());
        }
    }

    @Test
    void aProjectCannotWriteAFile() throws IOException {
        write("game.inf", "!% -k -r +code_path=. +debugging_name=made.dbg\n[ Main; ]; [ Dead; Dead(); ];");
        try (Editor editor = new Editor(folder)) {
            editor.open("game.inf");
            editor.diagnostics("game.inf", afterFullCompile -> !afterFullCompile.isEmpty());
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(folder.resolve("game.inf")), files.toList());
        }
        assertTrue(Files.notExists(Path.of("made.dbg")) && Files.notExists(Path.of("gametext.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void positionsCountAsTheProtocolDoes(String lineBreak) throws IOException {
        String name = "jeu d'été.inf";
        Files.write(folder.resolve("old.h"), "Constant CAFE \"café é\"; [ Old; return CAFE; ];".getBytes(ISO_8859_1));
        try (Editor editor = new Editor(folder)) {
            editor.open(
                    name,
                    "\uFEFF!% -G -C1\nInclude \"old\"; ! 😀\n[ Main n; print \"é😀😀 ü\", n, absent; Old(); ];\n"
                            .replace("\n", lineBreak));
            assertEquals(List.of("3 absent undefined-name"), editor.problems(name));
            editor.type(name, "-G", "-G -w");
            editor.type(name, "😀 ü", "𝔘\", \"ñ");
            assertEquals(List.of("3 absent undefined-name"), editor.problems(name));
            assertEquals(
                    List.of(
                            "Include keyword",
                            "Main function declaration",
                            "n parameter declaration",
                            "print keyword",
                            "n parameter",
                            "absent variable",
                            "Old function"),
                    NavigationTest.colours(editor, name));
            Location old = answer(editor.ask.definition(new DefinitionParams(editor.id(name), editor.at(name, "‸Old"))))
                    .getLeft()
                    .get(0);
            assertEquals(
                    new Position(0, "Constant CAFE \"café é\"; [ ".length()),
                    old.getRange().getStart());
        }
    }
}
