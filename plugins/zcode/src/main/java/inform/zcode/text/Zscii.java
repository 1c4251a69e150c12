package inform.zcode.text;

import inform.model.Dictionary;
import inform.model.DictionaryWord;
import inform.model.Program;
import inform.model.Text;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CharacterSet;
import inform.zcode.machine.Version;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The story's character set, which the program can change as it is read. Translated text is kept in strings of ZSCII
 * codes, in which dynamic string n is the code {@link #FIRST_DYNAMIC} + n.
 */
public final class Zscii implements CharacterSet {
    static final int FIRST_DYNAMIC = Alphabet.CODE_COUNT;
    static final int ABSENT = ExtraCharacters.ABSENT;

    private final Version version;
    private final Diagnostics diagnostics;
    private final ExtraCharacters extras;
    private final CharacterChanges changes;

    /** The letters behind each dictionary key, kept only if the alphabet may be replaced when words have been stored. */
    private final @Nullable Map<String, int[]> lettersByKey;

    public Zscii(Version version, Options options, Diagnostics diagnostics) {
        this.version = version;
        this.diagnostics = diagnostics;
        extras = new ExtraCharacters(options.encoding());
        changes = new CharacterChanges(version, extras, options.legacy(), diagnostics);
        lettersByKey = options.legacy() ? new HashMap<>() : null;
        changes.applySettings(options);
    }

    /** All that a program can have changed. */
    public record State(CharacterChanges.State changes, Map<String, int[]> lettersByKey) {}

    public State snapshot() {
        return new State(changes.snapshot(), lettersByKey == null ? Map.of() : Map.copyOf(lettersByKey));
    }

    public void restore(State state) {
        changes.restore(state.changes());
        if (lettersByKey != null) {
            lettersByKey.putAll(state.lettersByKey());
        }
    }

    public Alphabet alphabet() {
        return changes.alphabet();
    }

    public ExtraCharacters extras() {
        return extras;
    }

    /** The keys, other than return, that end a line of input. */
    public String terminators() {
        return changes.terminators();
    }

    @Override
    public void change(Change change, List<int[]> rows, Program program, int position) {
        changes.apply(change, rows, program, position);
        if (change == Change.SET_ALPHABET && lettersByKey != null) {
            respell(program.dictionary(), lettersByKey, position);
        }
    }

    /** Stores the words so far in the new alphabet, so that the player can still type them. */
    private void respell(Dictionary dictionary, Map<String, int[]> letters, int position) {
        Map<String, int[]> before = new HashMap<>(letters);
        Map<String, DictionaryWord> words = new LinkedHashMap<>();
        letters.clear();
        for (DictionaryWord word : dictionary.sorted()) {
            String key = dictionaryKey(Objects.requireNonNull(before.get(word.key())), position)
                    .bytes();
            DictionaryWord other = words.put(key, word);
            if (other != null) {
                String message = "In this alphabet the earlier words " + other + " and " + word + " are the same";
                diagnostics.report(Problem.BAD_CHARACTER, position, message, Note.of("move this before them"));
                return;
            }
        }
        dictionary.rekey(words);
    }

    @Override
    public List<String> directives() {
        return changes.directives();
    }

    @Override
    public int codeOf(int character, int position) {
        int code = lookUpLetter(character, extras);
        return code != ABSENT ? code : refuse(character, position);
    }

    /** Outside strings, the number in {@code @@233} is read as Unicode if the table has that character. */
    static int lookUpLetter(int character, ExtraCharacters extras) {
        int number = character & Text.CODE_MASK;
        if (number <= '~') {
            return character == '\n' ? Alphabet.NEW_LINE : number;
        }
        int code = extras.codeOf(number);
        return code == ABSENT && (character & Text.NATIVE) != 0 && number < Alphabet.CODE_COUNT ? number : code;
    }

    private int refuse(int character, int position) {
        String escape = "@{" + Integer.toHexString(character & Text.CODE_MASK).toUpperCase(Locale.ROOT) + "}";
        String advice = version.atLeast(5)
                ? "Declare it first, with: Zcharacter table + '" + escape + "';"
                : "Only version 5 and later can add characters";
        diagnostics.report(
                Problem.BAD_CHARACTER,
                position,
                "The character " + escape + " is not in the story's character set",
                Note.of(advice));
        return '?';
    }

    /** Translates a text, and reports the first character that the story cannot hold. */
    String translate(Text text) {
        int[] characters = text.characters();
        char[] codes = new char[characters.length];
        boolean refused = false;
        for (int i = 0; i < codes.length; i++) {
            int code = lookUp(characters[i]);
            if (code == ABSENT) {
                code = refused ? '?' : refuse(characters[i], text.position());
                refused = true;
            }
            codes[i] = (char) code;
        }
        return new String(codes);
    }

    int lookUp(int character) {
        if (character >= ' ' && character <= '~') {
            return character;
        }
        int number = character & Text.CODE_MASK;
        if ((character & Text.DYNAMIC) != 0) {
            return FIRST_DYNAMIC + number;
        }
        boolean isCode = (character & Text.NATIVE) != 0 && number < 1 << Byte.SIZE;
        return isCode ? number : lookUpLetter(character, extras);
    }

    @Override
    public void check(Text text) {
        for (int character : text.characters()) {
            if (character > '~' && lookUp(character) == ABSENT) {
                refuse(character, text.position());
                return;
            }
        }
    }

    /** The reverse of {@link #translate}. */
    int[] charactersOf(String codes) {
        int[] characters = new int[codes.length()];
        for (int i = 0; i < characters.length; i++) {
            int code = codes.charAt(i);
            characters[i] = code >= FIRST_DYNAMIC ? code - FIRST_DYNAMIC | Text.DYNAMIC : extras.characterOf(code);
        }
        return characters;
    }

    @Override
    public DictionaryKey dictionaryKey(int[] letters, int position) {
        ZCharacters run = new ZCharacters();
        int lettersRead = 0;
        while (lettersRead < letters.length && run.size() < keyCapacity()) {
            int code = codeOf(letters[lettersRead++], position);
            run.addLetter(code >= 'A' && code <= 'Z' ? Character.toLowerCase(code) : code, alphabet());
        }
        String key = packKey(run);
        if (lettersByKey != null) {
            lettersByKey.putIfAbsent(key, letters);
        }
        return new DictionaryKey(key, lettersRead, lettersRead < letters.length || run.size() > keyCapacity());
    }

    /** The Z-characters in a dictionary key. */
    int keyCapacity() {
        return version.dictionaryKeySize() / Short.BYTES * ZCharacters.PER_WORD;
    }

    String packKey(ZCharacters run) {
        return new String(run.pack(version.dictionaryKeySize()), StandardCharsets.ISO_8859_1);
    }

    /** What is left of a word in the dictionary. */
    public String storedSpelling(DictionaryWord word) {
        int[] characters = charactersOf(ZCharacters.unpackKey(word.key(), alphabet()));
        return new Text(characters, Text.Use.VALUE, SourceMap.NOWHERE).spelling();
    }
}
