package inform.inter.syntax;

import java.util.List;
import java.util.Locale;

/** What can be told about a piece of Inform 6 text from its first words. */
public final class Splat {
    private static final List<String> OPENINGS = List.of("ifdef", "ifndef", "iftrue", "iffalse", "ifv3", "ifv5");

    private final String directive;
    private final String name;

    public Splat(String text) {
        int start = skip(text, 0, "");
        while (text.startsWith("!", start)) {
            int lineEnd = text.indexOf('\n', start);
            start = skip(text, lineEnd < 0 ? text.length() : lineEnd, "");
        }
        start = text.startsWith("#", start) ? skip(text, start + 1, "") : start;
        int end = text.startsWith("[", start) ? start + 1 : wordEnd(text, start);
        int nameStart = skip(text, end, "->");
        directive = text.substring(start, end).toLowerCase(Locale.ROOT);
        name = directive.isEmpty() ? "" : text.substring(nameStart, wordEnd(text, nameStart));
    }

    /** Passes over white space and these characters. */
    private static int skip(String text, int from, String others) {
        int at = from;
        while (at < text.length() && (text.charAt(at) <= ' ' || others.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && (Spelling.isLetter(text.charAt(at)) || Spelling.isDigit(text.charAt(at)))) {
            at++;
        }
        return at;
    }

    /** Whether the line is a lone {@code #Ifdef}, {@code #Ifnot}, {@code #Endif} or the like. */
    public static boolean isConditional(Node node) {
        if (!node.is(Construct.SPLAT)) {
            return false;
        }
        String text = node.text();
        String directive = new Splat(text).directive;
        return (OPENINGS.contains(directive) || directive.equals("ifnot") || directive.equals("endif"))
                && text.indexOf(';') == text.lastIndexOf(';');
    }

    /** The first word in lower case, or {@code [} for a routine. */
    public String directive() {
        return directive;
    }

    /** The word after the directive, which is usually what it defines. */
    public String name() {
        return name;
    }
}
