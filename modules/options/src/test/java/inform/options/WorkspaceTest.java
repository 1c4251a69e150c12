package inform.options;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.source.CompileAborted;
import inform.source.FileAccess;
import inform.source.Problem;
import inform.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
    @Test
    void theHeaderIsReadWhateverEndsItsLines() {
        for (String end : List.of("\n", "\r\n", "\r", ";\n", " ; \t\r\n", " ! why\n")) {
            Options options = open("!% -v3" + end + "!% $MAX_ABBREVS=96" + end);
            assertEquals(List.of(3, 96), List.of(options.version(), options.get(Setting.MAX_ABBREVS)));
        }
    }

    @Test
    void theHeaderEndsAtTheFirstOtherLine() {
        assertEquals(3, open("!% -v3\n\n!% -v8\n").version());
        assertEquals(8, open("!% -v8").version());
    }

    @Test
    void theCommandLineBeatsTheHeader() {
        Options options = open("!% -G -~S -D $SERIAL=1 $#N=1 +lib\n", "-v8", "-S", "$SERIAL=2", "$#n=2", "+mine");
        assertEquals("zcode", options.target());
        assertTrue(options.on(Switch.STRICT) && options.on(Switch.DEBUG));
        assertEquals("000002", options.serial());
        assertEquals(Map.of("N", 2), options.defines());
        assertEquals(List.of("mine", "lib"), options.paths(PathOption.INCLUDE_PATH));
    }

    @Test
    void quotesKeepSpacesAndPunctuation() {
        Options options = open("!% $ZALPHABET=\"ab !;\\\" +include_path=\"my lib\\x\"\n!% $!STATS\n");
        assertEquals("ab !;\\", options.text(Setting.ZALPHABET));
        assertEquals(List.of("my lib/x"), options.paths(PathOption.INCLUDE_PATH));
        assertTrue(options.on(Switch.STATISTICS));
    }

    @Test
    void theHeaderChoosesItsOwnFilesEncoding() {
        SourceFile main = workspace("!% -C7\n\u00e1".getBytes(ISO_8859_1)).openMain();
        assertEquals("α", main.lineText(2));
    }

    @Test
    void aByteOrderMarkBeatsTheEncodingSwitch() {
        assertEquals("é", workspace("\ufeffé".getBytes(UTF_8), "-C1").openMain().lineText(1));
        assertFalse(workspace("é".getBytes(UTF_8), "-C1").openMain().isUtf8());
    }

    @Test
    void aCharacterSetMapTranslatesTheSource() {
        String numbers = IntStream.range(0, 256)
                .mapToObj(b -> Integer.toString(b == 0xc0 ? 0xb0 : b))
                .collect(Collectors.joining(", "));
        FileAccess files = FileAccess.inMemory(Map.of(
                "game.inf", "!% +charset_map=windows.cm\n\u00c0".getBytes(ISO_8859_1),
                "windows.cm", ("! A code page\nC5\n" + numbers).getBytes(UTF_8)));
        assertEquals(
                "\u0410", new Workspace(Options.of("game"), files).openMain().lineText(2));
    }

    @Test
    void whatAMachineCannotDoIsRefused() {
        for (String header : List.of(
                "$NUM_ATTR_BYTES=11",
                "$DICT_CHAR_SIZE=4",
                "$GRAMMAR_VERSION=4",
                "-G $GRAMMAR_VERSION=3",
                "--plugin-path=jars")) {
            Workspace workspace = workspace(("!% " + header).getBytes(UTF_8));
            assertThrows(CompileAborted.class, workspace::openMain, header);
            assertEquals(
                    Problem.BAD_OPTION, workspace.diagnostics().all().get(0).problem());
        }
    }

    @Test
    void aRoundedSettingIsReported() {
        Workspace workspace = workspace("!% -G $NUM_ATTR_BYTES=9".getBytes(UTF_8));
        workspace.openMain();
        assertEquals(11, workspace.options().get(Setting.NUM_ATTR_BYTES));
        assertEquals(
                Problem.ADJUSTED_OPTION, workspace.diagnostics().all().get(0).problem());
    }

    private static Options open(String source, String... arguments) {
        Workspace workspace = workspace(source.getBytes(UTF_8), arguments);
        workspace.openMain();
        assertEquals(List.of(), workspace.diagnostics().all());
        return workspace.options();
    }

    private static Workspace workspace(byte[] source, String... arguments) {
        return new Workspace(Options.of(arguments).withSource("game"), FileAccess.inMemory(Map.of("game.inf", source)));
    }
}
