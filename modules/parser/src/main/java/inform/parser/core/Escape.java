package inform.parser.core;

import inform.model.Accents;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.SymbolTable;
import inform.model.Text;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;

/** Reads one {@code @} escape: {@code @:u}, {@code @@64}, <code>@{E9}</code>, {@code @01} or {@code @(NAME)}. */
final class Escape {
    private static final int MAX_HEX_DIGITS = 6;

    private final String source;
    private final int start;
    private final int end;
    private final int position;
    private final Diagnostics diagnostics;

    Escape(String source, int start, int position, Diagnostics diagnostics) {
        this.source = source;
        this.start = start;
        this.end = endOf(source, start);
        this.position = position;
        this.diagnostics = diagnostics;
    }

    /** Whether quoted text is a single character, escaped or not. */
    static boolean isOneCharacter(String source) {
        return (source.charAt(0) == '@' ? endOf(source, 0) : source.offsetByCodePoints(0, 1)) == source.length();
    }

    private static int endOf(String source, int start) {
        char kind = start + 1 < source.length() ? source.charAt(start + 1) : ' ';
        if (kind == '{' || kind == '(') {
            int close = source.indexOf(kind == '{' ? '}' : ')', start);
            return close < 0 ? source.length() : close + 1;
        }
        int end = start + 2;
        if (kind != '@') {
            return Math.min(end + 1, source.length());
        }
        while (end < source.length() && isDigit(source.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether this is {@code @@} or <code>@{}</code> alone. Older compilers printed nothing for them. */
    boolean allowIfEmpty() {
        boolean empty = source.startsWith("@{}", start) || source.startsWith("@@", start) && end == start + 2;
        if (empty) {
            Note advice = Note.of("write @@64 for an at sign");
            diagnostics.report(Problem.LEGACY, position, "Allowing an escape with no character code", advice);
        }
        return empty;
    }

    int end() {
        return end;
    }

    boolean isDynamicString() {
        return end > start + 1 && (source.charAt(start + 1) == '(' || isDigit(source.charAt(start + 1)));
    }

    /** The number of the dynamic string; 0 after an error. */
    int dynamicString(SymbolTable symbols, NameSpans spans) {
        if (source.charAt(start + 1) != '(') {
            int number = end == start + 3 ? parse(start + 1, end, 10) : -1;
            return number >= 0 ? number : fail("A dynamic string needs two decimal digits, as in @01", 0);
        }
        if (source.charAt(end - 1) != ')' || end == start + 3) {
            return fail("Expected a number or a constant between '@(' and ')'", 0);
        }
        int number = parse(start + 2, end - 1, 10);
        if (number >= 0) {
            return number;
        }
        String name = source.substring(start + 2, end - 1);
        Symbol symbol = symbols.find(name);
        if (symbol == null
                || symbol.kind() != Symbol.Kind.CONSTANT
                || !(Constants.known(symbol) instanceof Numeral value)) {
            return fail("'@(...)' needs a number, or a numeric constant that is already defined", 0);
        }
        symbol.markUsed(position);
        spans.inString(position, name, symbol);
        return value.value();
    }

    /** The character; a question mark after an error. */
    int character() {
        if (source.startsWith("@@", start)) {
            int code = parse(start + 2, end, 10);
            return code >= 0 ? Text.NATIVE | code : fail("Give '@@' a character's code in decimal, as in @@64", '?');
        }
        if (source.startsWith("@{", start)) {
            boolean wellFormed = source.charAt(end - 1) == '}' && end - start - 3 <= MAX_HEX_DIGITS;
            int code = wellFormed ? parse(start + 2, end - 1, 16) : -1;
            return code >= 0
                    ? code
                    : fail(
                            "Put a character's code between the braces, in up to six hexadecimal digits, as in @{E9}",
                            '?');
        }
        int letter = end == start + 3 ? Accents.named(source.charAt(start + 1), source.charAt(start + 2)) : -1;
        return letter >= 0 ? letter : fail("This escape names no accent (write @@64 for an at sign)", '?');
    }

    /** The number between these offsets, or -1 if they hold anything else. */
    private int parse(int from, int to, int radix) {
        long value = from < to ? 0 : -1;
        for (int at = from; at < to && value >= 0; at++) {
            int digit = source.charAt(at) < 0x80 ? Character.digit(source.charAt(at), radix) : -1;
            value = digit < 0 || value * radix + digit > Text.CODE_MASK ? -1 : value * radix + digit;
        }
        return (int) value;
    }

    private int fail(String message, int substitute) {
        String shown = source.substring(start, Math.min(end, start + 20));
        diagnostics.report(Problem.BAD_ESCAPE, position, message + ": \"" + shown + '"');
        return substitute;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
