package inform.lexer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ is a line break. */
class LexerTest {
    private final SourceMap sources = new SourceMap();
    private final Diagnostics diagnostics = new Diagnostics(sources);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a-->b->c--d-e            => a --> b -> c -- d - e
            a.&b.#c.d::e             => a .& b .# c . d :: e
            a~=~~b==~c<=d>=e         => a ~= ~~ b == ~ c <= d >= e
            a&&b&c||d|e              => a && b & c || d | e
            a ! a "comment¶b         => a b
            12 $1F $$101             => 12 31 5
            $+1.0 $-2e0              => $3f800000 $c0000000
            x ##Take #r$Main #n$a #y => x ##Take #r$Main #n$a # y
            '''+'a'+'@'e'+'it^s//p'  => ''' + 'a' + '@'e' + 'it^s//p'
            "a!b" "a  ¶  b"          => "a!b" "a b"
            "a^¶  b" "a\\ ¶  b"      => "a^b" "ab"
            """)
    void splits(String source, String expected) {
        assertEquals(expected, tokens(source).stream().map(Token::toString).collect(Collectors.joining(" ")));
        assertEquals(List.of(), diagnostics.all());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            $g         => hexadecimal digits
            $$2        => binary digits
            a ''       => hold nothing
            'a¶b       => no closing single quote
            "a\\b"     => last thing on its line
            ‘a’        => Curly single quote (U+2018)
            a\u00A0b   => No-break space (U+00A0)
            1 – 2      => Typographic dash
            """)
    void namesWhatIsWrong(String source, String words) {
        tokens(source);

        assertEquals(1, diagnostics.all().size(), diagnostics.all()::toString);
        assertTrue(diagnostics.all().get(0).message().contains(words), diagnostics.all()::toString);
    }

    @Test
    void aNameIsTheSameInAnyCaseButAKeywordIsNot() {
        List<Token> words = tokens("while WHILE whilst");

        assertEquals(words.get(0).word().id(), words.get(1).word().id());
        assertEquals(
                List.of(Keyword.WHILE, Keyword.NONE, Keyword.NONE),
                words.stream().map(Token::keyword).toList());
        assertEquals(Keyword.WHILE, words.get(1).keywordInAnyCase());
    }

    @Test
    void eachSpellingIsKeptWhicheverComesFirst() {
        List<Token> words = tokens("Lamp LAMP lamp Lamp lamb");

        assertEquals(
                List.of("Lamp", "LAMP", "lamp", "Lamp", "lamb"),
                words.stream().map(token -> token.word().text()).toList());
        assertEquals(
                2, words.stream().map(token -> token.word().id()).distinct().count());
    }

    @Test
    void manyWordsStayDistinct() {
        WordTable table = new WordTable();
        int first = table.intern("word0").id();
        for (int round = 0; round < 2; round++) {
            for (int number = 0; number < 50_000; number++) {
                assertEquals(first + number, table.intern("word" + number).id());
            }
        }
    }

    @Test
    void positionsLeadBackToTheSource() {
        assertEquals(
                "test.inf:3:3",
                sources.locate(tokens("a\r\n\r  b").get(1).position()).toString());
    }

    @Test
    void anUnclosedStringEndsTheCompile() {
        assertThrows(CompileAborted.class, () -> tokens("print \"a;¶rtrue;"));
        assertEquals(Problem.UNCLOSED_QUOTE, diagnostics.all().get(0).problem());
    }

    @Test
    void skippedTextMayHoldAnything() {
        Lexer lexer = lexer("é $ it's");
        lexer.setTolerant(true);
        while (!lexer.next().is(TokenKind.END)) {
            assertEquals(List.of(), diagnostics.all());
        }
    }

    private Lexer lexer(String source) {
        byte[] bytes = source.replace('¶', '\n').getBytes(UTF_8);
        return new Lexer(sources.add("test.inf", bytes), new WordTable(), diagnostics);
    }

    private List<Token> tokens(String source) {
        Lexer lexer = lexer(source);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.next(); !token.is(TokenKind.END); token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }
}
