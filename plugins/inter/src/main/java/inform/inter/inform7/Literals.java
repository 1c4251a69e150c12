package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Scope;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Term;

/** Respells the literals that mean one thing to Inform 7 and another in Inter's manual. */
final class Literals {
    /** Stands for a line break in the source text's own quoted text. */
    private static final char LINE_BREAK = 0x7f;

    private static final String FLAGS_MARK = "//";

    private Literals() {}

    /** The term itself, if it needs no change. */
    static Term respell(Term term) {
        if (term instanceof Term.Quoted quoted) {
            String text = quoted.text().replace(LINE_BREAK, '\n').replace('\t', ' ');
            return text.equals(quoted.text()) ? term : new Term.Quoted(text);
        } else if (term instanceof Term.Word word
                && (word.plural() || word.text().contains(FLAGS_MARK))) {
            return withFlags(word);
        }
        return term;
    }

    /** A word in a grammar takes its flags from its place there. */
    static Term withoutFlags(Term.Word word) {
        int mark = word.text().indexOf(FLAGS_MARK);
        return mark < 0 ? word : new Term.Word(word.text().substring(0, mark), word.plural());
    }

    /** What flags mean, and whether a long word keeps them, is for Inform 6's settings to say. */
    private static Term withFlags(Term.Word word) {
        String text = word.text();
        int mark = text.contains(FLAGS_MARK) ? text.indexOf(FLAGS_MARK) : text.length();
        StringBuilder out = new StringBuilder("'");
        for (char letter : text.substring(0, mark).toCharArray()) {
            out.append("'^~@/".indexOf(letter) < 0 ? String.valueOf(letter) : "@{" + Integer.toHexString(letter) + "}");
        }
        out.append(mark < text.length() ? text.substring(mark) : FLAGS_MARK);
        return new Term.Glob(out.append(word.plural() ? "p'" : "'").toString());
    }

    /** A text that is the whole value of a constant is spelled with Inform 6's escapes. */
    static Term fromInform6(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '@' || character == '\\' || character < ' ') {
                return new Term.Glob('"' + text + '"');
            }
        }
        return new Term.Quoted(text.replace('^', '\n').replace('~', '"'));
    }

    /** Inform 6 text with each URL between section signs turned into the name that its symbol has there. */
    static Term withNames(String text, Scope scope) {
        String[] parts = text.split("\u00a7", -1);
        StringBuilder out = new StringBuilder(parts[0]);
        for (int index = 1; index < parts.length; index++) {
            Declaration symbol =
                    parts[index].startsWith("/") && index + 1 < parts.length ? scope.find(parts[index]) : null;
            if (symbol == null) {
                out.append('\u00a7').append(parts[index]);
            } else {
                out.append(
                        symbol.is(Construct.PLUG)
                                ? symbol.node().text()
                                : symbol.node().translation());
                out.append(parts[++index]);
            }
        }
        return new Term.Quoted(out.toString());
    }
}
