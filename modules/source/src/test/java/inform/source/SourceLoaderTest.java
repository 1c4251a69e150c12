package inform.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class SourceLoaderTest {
    private final SourceMap sources = new SourceMap();
    private final Diagnostics diagnostics = new Diagnostics(sources);

    @Test
    void theMainFileGetsItsExtension() {
        SourceLoader loader = loader(List.of(), "game.inf", "plain", "game.txt");
        assertEquals("game.inf", loader.loadMain("game").name());
        assertEquals("game.txt", loader.loadMain("game.txt").name());
        assertEquals("plain", loader.loadMain("plain.").name());
    }

    @Test
    void anExactMatchBeatsAnEarlierFolder() {
        assertEquals("b/Parser.h", include("Parser", List.of("a", "b"), "a/parser.h", "b/Parser.h"));
    }

    @Test
    void caseAndBackslashesAreForgiven() {
        assertEquals("Lib/ext/menus.H", include("EXT\\Menus", List.of("lib"), "Lib/ext/menus.H"));
        assertEquals("./parser.h", include("Parser", List.of("."), "parser.h"));
    }

    @Test
    void aLeadingAngleLooksBesideTheIncluder() {
        assertEquals("src/part.inf", include(">part", List.of("lib"), "lib/part.h", "src/part.inf", "src/part.h"));
        assertEquals("src/part.h", include(">part", List.of("lib"), "lib/part.h", "src/part.h"));
    }

    @Test
    void theLanguagePlaceholderNamesTheLanguageFile() {
        assertEquals("lib/english.h", include("language__", List.of("lib"), "lib/english.h"));
    }

    @Test
    void theInstalledLibraryComesLast() {
        String installed = "/usr/share/inform6/library/Parser.h";
        assertEquals(installed, include("Parser", List.of(), installed));
        assertEquals("src/parser.h", include("Parser", List.of(), installed, "src/parser.h"));
    }

    @Test
    void aMissingFileNamesThePlacesTriedAndANearName() {
        Diagnostic fatal = refusal(() -> include("Parsre", List.of("a", "b"), "b/parser.h"));
        assertEquals("There is no include file \"a/Parsre.h\" or \"b/Parsre.h\"", fatal.message());
        assertEquals("did you mean \"parser.h\"?", fatal.notes().get(0).text());
    }

    @Test
    void aFolderIsRefused() {
        Diagnostic fatal = refusal(() -> loader(List.of(), "game/x.h").loadMain("game"));
        assertEquals("Cannot read \"game\": it is a folder", fatal.message());
    }

    @Test
    void aBinaryFileIsRefused() {
        FileAccess files = FileAccess.inMemory(Map.of("game.z5", new byte[] {5, 0, 0, 1, 2}));
        Diagnostic fatal = refusal(() -> new SourceLoader(files, sources, diagnostics).loadMain("game.z5"));
        assertTrue(fatal.message().contains("binary"), fatal.message());
    }

    @Test
    void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        String huge = folder.resolve("huge.inf").toString();
        try (RandomAccessFile file = new RandomAccessFile(huge, "rw")) {
            file.setLength(FileAccess.MAX_FILE_SIZE + 1L);
        }
        Diagnostic fatal = refusal(() -> new SourceLoader(FileAccess.disk(), sources, diagnostics).loadMain(huge));
        assertTrue(fatal.message().endsWith("it is larger than 128 MB"), fatal.message());
    }

    @Test
    void anIncludeCycleEnds() {
        SourceLoader loader = loader(List.of(), "loop.h");
        Diagnostic fatal = refusal(() -> {
            SourceFile file = loader.loadMain("loop.h");
            while (true) {
                file = loader.loadInclude("loop", file, file.base());
            }
        });
        assertEquals(Problem.INCLUDE_DEPTH, fatal.problem());
    }

    private Diagnostic refusal(Executable load) {
        assertThrows(CompileAborted.class, load);
        return diagnostics.all().get(0);
    }

    private String include(String name, List<String> includePath, String... paths) {
        SourceLoader loader = loader(includePath, paths);
        SourceFile main = loader.loadMain("src/main");
        return loader.loadInclude(name, main, main.base()).name();
    }

    private SourceLoader loader(List<String> includePath, String... paths) {
        Map<String, byte[]> files = new HashMap<>(Map.of("src/main.inf", new byte[0]));
        for (String path : paths) {
            files.put(path, "! text".getBytes(UTF_8));
        }
        SourceLoader loader = new SourceLoader(FileAccess.inMemory(files), sources, diagnostics);
        loader.configure(new LoaderSettings(List.of(), includePath, "English", Encoding.DETECT, null));
        return loader;
    }
}
