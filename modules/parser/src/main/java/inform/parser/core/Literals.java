package inform.parser.core;

import inform.lexer.Token;
import inform.model.DictionaryWord;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Text;
import inform.model.Value;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.CharacterSet;
import inform.spi.Target;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns quoted tokens into strings, characters and dictionary words. */
public final class Literals {
    /** Among a word's flags while its suffix is read: it is singular if it turns out to be a noun and not plural. */
    private static final int IMPLIED_SINGULAR = 1 << 16;

    private final Program program;
    private final Target target;
    private final Options options;
    private final NameSpans spans;
    private final Diagnostics diagnostics;
    private final int spaceContraction;

    Literals(Program program, Target target, Options options, NameSpans spans, Diagnostics diagnostics) {
        this.spans = spans;
        this.program = program;
        this.target = target;
        this.options = options;
        this.diagnostics = diagnostics;
        this.spaceContraction = options.level(Switch.CONTRACT_SPACES);
    }

    /** A string of the game's text, in which {@code ^} is a new line and {@code ~} a double quote. */
    public Text text(Token token, Text.Use use) {
        return text(token.text(), use, token.position());
    }

    public Text text(String source, Text.Use use, int position) {
        int[] characters = new int[source.length()];
        int count = 0;
        for (int at = 0; at < source.length(); ) {
            int next = source.codePointAt(at);
            if (next == '@') {
                Escape escape = new Escape(source, at, position, diagnostics);
                if (!(options.legacy() && escape.allowIfEmpty())) {
                    characters[count++] =
                            escape.isDynamicString() ? dynamicString(escape, use, position) : escape.character();
                }
                at = escape.end();
                continue;
            }
            if (next != ' ' || spaceContraction == 0 || !followsSentenceAndSpace(source, at)) {
                characters[count++] = next == '^' ? '\n' : next == '~' ? '"' : next;
            }
            at += Character.charCount(next);
        }
        Text text = new Text(count == characters.length ? characters : Arrays.copyOf(characters, count), use, position);
        target.characterSet().check(text);
        program.addText(text);
        return text;
    }

    /** {@code -d} drops the second space after a full stop, and {@code -d2} after {@code !} and {@code ?} too. */
    private boolean followsSentenceAndSpace(String source, int at) {
        return at >= 2
                && source.charAt(at - 1) == ' '
                && (spaceContraction > 1 ? ".!?" : ".").indexOf(source.charAt(at - 2)) >= 0;
    }

    private int dynamicString(Escape escape, Text.Use use, int position) {
        int number = escape.dynamicString(program.symbols(), spans);
        if (!checkDynamicString(number, position)) {
            return '?';
        }
        if ((use == Text.Use.ABBREVIATION || use == Text.Use.LOW_STRING) && !target.nestsDynamicStrings()) {
            String message =
                    "A dynamic string inside an abbreviation or another dynamic string may not print correctly";
            diagnostics.report(Problem.NESTED_DYNAMIC_STRING, position, message);
        }
        return Text.DYNAMIC | number;
    }

    /** Whether there is a dynamic string of this number; if not, that is reported. */
    public boolean checkDynamicString(int number, int position) {
        int limit = target.limits().dynamicStrings();
        if (number < 0 || number >= limit) {
            String message = "There is no dynamic string " + number + ": only " + limit + " are available";
            diagnostics.report(
                    Problem.MACHINE_LIMIT, position, message, Note.of("$MAX_DYNAMIC_STRINGS sets the number"));
            return false;
        }
        return true;
    }

    /** The characters of a quoted token, with escapes decoded but {@code ^} and {@code ~} as themselves. */
    public int[] characters(Token token) {
        return decode(token.text(), token.position(), false);
    }

    private int[] decode(String source, int position, boolean inWord) {
        int[] characters = new int[source.length()];
        int count = 0;
        for (int at = 0; at < source.length(); ) {
            int next = source.codePointAt(at);
            if (next == '@' && source.length() > 1) {
                Escape escape = new Escape(source, at, position, diagnostics);
                characters[count++] = escape.character();
                at = escape.end();
            } else {
                characters[count++] = inWord && next == '^' ? '\'' : inWord && next == '~' ? '"' : next;
                at += Character.charCount(next);
            }
        }
        return Arrays.copyOf(characters, count);
    }

    /** Text in single quotes: a character if there is only one, and otherwise a dictionary word. */
    public Value quoted(Token token) {
        if (!Escape.isOneCharacter(token.text())) {
            return dictionaryWord(token.text(), DictionaryWord.NOUN, token.position());
        }
        int code = target.characterSet().codeOf(characters(token)[0], token.position());
        return Numeral.wrapped(code, target.wordSize());
    }

    /** Enters a word, with its own suffix ({@code //p}) applied to {@code usualFlags}. */
    public DictionaryWord dictionaryWord(String source, int usualFlags, int position) {
        int slashes = source.indexOf("//");
        String spelling = slashes < 0 ? source : source.substring(0, slashes);
        CharacterSet.DictionaryKey key = keyOf(spelling, position);
        boolean impliesSingular = options.get(Setting.DICT_IMPLICIT_SINGULAR) != 0;
        int flags = usualFlags | (impliesSingular ? IMPLIED_SINGULAR : 0);
        if (slashes >= 0 && !(key.truncated() && options.get(Setting.LONG_DICT_FLAG_BUG) != 0)) {
            flags = applySuffix(source.substring(slashes + 2), flags, position);
        }
        int singularNoun = DictionaryWord.NOUN | IMPLIED_SINGULAR;
        if ((flags & (singularNoun | DictionaryWord.PLURAL)) == singularNoun) {
            flags |= DictionaryWord.SINGULAR;
        }
        boolean marksTruncation = options.get(Setting.DICT_TRUNCATE_FLAG) != 0;
        if (marksTruncation ? key.truncated() : (flags & DictionaryWord.VERB) != 0) {
            flags |= DictionaryWord.TRUNCATED;
        }
        DictionaryWord word = program.dictionary().enter(key.bytes(), spelling);
        word.addFlags(flags & ~IMPLIED_SINGULAR);
        spans.dictionaryWord(position, word);
        return word;
    }

    /** The entry that a word would be, if the dictionary has it already. */
    public @Nullable DictionaryWord findWord(Token token) {
        int slashes = token.text().indexOf("//");
        String spelling = slashes < 0 ? token.text() : token.text().substring(0, slashes);
        DictionaryWord word =
                program.dictionary().find(keyOf(spelling, token.position()).bytes());
        if (word != null) {
            spans.dictionaryWord(token.position(), word);
        }
        return word;
    }

    private CharacterSet.DictionaryKey keyOf(String spelling, int position) {
        return target.characterSet().dictionaryKey(decode(spelling, position, true), position);
    }

    private int applySuffix(String suffix, int usualFlags, int position) {
        int flags = usualFlags;
        for (int at = 0; at < suffix.length(); at++) {
            boolean negated = false;
            for (; suffix.charAt(at) == '~' && at + 1 < suffix.length(); at++) {
                negated = !negated;
            }
            int flag =
                    switch (suffix.charAt(at)) {
                        case 'p' -> DictionaryWord.PLURAL;
                        case 's' -> DictionaryWord.SINGULAR;
                        case 'n' -> DictionaryWord.NOUN;
                        default -> 0;
                    };
            if (flag == 0) {
                String message =
                        "A word's flags are p (plural), s (singular) and n (noun), so it cannot end in //" + suffix;
                diagnostics.report(Problem.SYNTAX, position, message);
                break;
            }
            flags = negated ? flags & ~flag : flags | flag;
            flags &= flag == DictionaryWord.SINGULAR ? ~IMPLIED_SINGULAR : ~0;
        }
        return flags;
    }
}
