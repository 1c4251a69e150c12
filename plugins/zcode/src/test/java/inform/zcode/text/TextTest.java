package inform.zcode.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.model.Dictionary;
import inform.model.Program;
import inform.model.Text;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.SourceMap;
import inform.spi.CharacterSet;
import inform.zcode.machine.Version;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final Diagnostics diagnostics = new Diagnostics(new SourceMap());

    @Test
    void packsThreeZCharactersToAWord() {
        TextEncoder encoder = new TextEncoder(Alphabet.standard(), new Abbreviations());
        assertEquals("3551c685", hex(encoder.encode("hello")));
        assertEquals("94a5", hex(encoder.encode("")));
        assertEquals("14c280a5", hex(encoder.encode("@")));
    }

    @Test
    void prefersTheCheapestParseToTheLongestMatch() {
        Abbreviations abbreviations = new Abbreviations();
        abbreviations.put(0, Text.of("abc", Text.Use.ABBREVIATION, 0), "abc");
        abbreviations.put(33, Text.of("bcdefgh", Text.Use.ABBREVIATION, 0), "bcdefgh");
        // The letter a, then entry 1 of the second bank.
        assertEquals("9841", hex(new TextEncoder(Alphabet.standard(), abbreviations).encode("abcdefgh")));
    }

    @Test
    void cutsADictionaryWordWithinALetter() {
        CharacterSet.DictionaryKey key =
                zscii().dictionaryKey("ABCDEFGäh".chars().toArray(), 0);
        assertEquals("abcdefg", ZCharacters.unpackKey(key.bytes(), Alphabet.standard()));
        assertEquals(8, key.lettersRead());
        assertTrue(key.truncated());
        assertFalse(zscii().dictionaryKey("abcdefghi".chars().toArray(), 0).truncated());
    }

    @ParameterizedTest
    @CsvSource({"2,81,Ą", "3,71,Ħ", "4,82,Ą", "5,92,Ё", "6,48,،", "7,71,΄", "8,27,א", "9,62,À"})
    void eachIsoPageHasItsLetters(int page, int count, char first) {
        String table = zscii("-C" + page).extras().table();
        assertEquals(count, table.length());
        assertEquals(first, table.charAt(0));
    }

    @Test
    void settingsTakeEveryKindOfEscape() {
        assertEquals("αβü", zscii("$ZCHAR_TABLE=@@945 @{3B2} @:u").extras().table());
        assertEquals(0, diagnostics.errorCount());
        zscii("$ZCHAR_TABLE=@{3q2}");
        assertEquals(1, diagnostics.errorCount());
    }

    @Test
    void aFittedAlphabetSparesLettersOfWordsThatFillTheirKey() {
        Zscii zscii = zscii();
        Dictionary dictionary = new Program(64).dictionary();
        for (String word : List.of("quicksand", "jug")) {
            dictionary.enter(zscii.dictionaryKey(word.chars().toArray(), 0).bytes(), word);
        }
        int[] counts = new int[Alphabet.CODE_COUNT];
        Arrays.fill(counts, 'a', 'z' + 1, 100);
        counts['q'] = 0;
        counts['j'] = 1;
        counts['.'] = 50;
        Alphabet fitted = new AlphabetFitter(zscii, dictionary).fit(counts);
        assertEquals(List.of(1, 1, 2), List.of(fitted.costOf('.'), fitted.costOf('q'), fitted.costOf('j')));
        assertEquals(1, fitted.slotOf('j') / Alphabet.ROW_LENGTH);
    }

    private Zscii zscii(String... arguments) {
        return new Zscii(new Version(5), Options.of(arguments), diagnostics);
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
