package inform.lexer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A scout changes no token and no message, whatever the text and whatever the parser asks meanwhile. */
class ScoutTest {
    private static final List<String> PIECES = List.of(
            "name",
            "NAME",
            "if",
            "12",
            "$1F",
            "$+1.5",
            "-->",
            "--",
            ";",
            "##Take",
            "#r$x",
            "#",
            "'a'",
            "'" + "''",
            "'@'e'",
            "'é'",
            "\"text\"",
            "\"café\"",
            "\"two\n  lines\"",
            "\"a\\\n b\"",
            "! remark \"\n",
            "\n",
            "!i6 warn unused-name off\n");
    private static final List<String> FAULTS =
            List.of("\"", "'", "''", "$", "é", "`", "\0", "\"a\\b\"", "!i6 warn nonsense off\n", "\"runs\non \"here");

    @Test
    void randomTextIsReadAlike() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(seed % 20 == 0 ? 3000 : 60); count > 0; count--) {
                List<String> pieces = random.nextInt(25) == 0 ? FAULTS : PIECES;
                text.append(pieces.get(random.nextInt(pieces.size()))).append(random.nextInt(8) > 0 ? " " : "");
            }
            assertEquals(
                    read(text, seed, lexer -> {}),
                    read(text, seed, lexer -> lexer.newScout().run()),
                    "seed " + seed);
        }
    }

    @Test
    void aScoutOnItsOwnThreadSharesTheWords() {
        StringBuilder text = new StringBuilder();
        for (int number = 0; text.length() < 1 << 20; number++) {
            text.append("name")
                    .append(number)
                    .append(" NAME")
                    .append(number / 2)
                    .append(" \"text\";\n");
        }
        assertEquals(read(text, 0, lexer -> {}), read(text, 0, lexer -> lexer.sendScout(0)));
    }

    private static List<Object> read(CharSequence text, int seed, Consumer<Lexer> preparation) {
        SourceMap sources = new SourceMap();
        Diagnostics diagnostics = new Diagnostics(sources);
        WordTable words = new WordTable();
        Lexer lexer = new Lexer(sources.add("test.inf", text.toString().getBytes(UTF_8)), words, diagnostics);
        preparation.accept(lexer);
        SplittableRandom random = new SplittableRandom(seed);
        List<Object> seen = new ArrayList<>();
        try {
            Token token;
            do {
                lexer.setTolerant(random.nextInt(6) == 0);
                lexer.setVerbatim(random.nextInt(10) == 0);
                token = lexer.next();
                boolean interned =
                        !token.is(TokenKind.WORD) || words.intern(token.word().text()) == token.word();
                seen.add(List.of(
                        token.kind(), token.position(), token.toString(), token.value(), lexer.place(), interned));
            } while (!token.is(TokenKind.END));
        } catch (CompileAborted e) {
            seen.add(e.getMessage());
        }
        seen.add(diagnostics.all().toString());
        return seen;
    }
}
