package inform.inter.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads values, in their current spellings and their older ones. */
final class TermParser {
    private static final int HEXADECIMAL = 16;
    private static final int DECIMAL = 10;
    private static final int BINARY = 2;
    private static final long LARGEST = 0xffffffffL;
    private static final String REAL = "[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?";
    private static final List<Term.Form> FORMS = List.of(Term.Form.values());

    private final LineScanner in;

    TermParser(LineScanner in) {
        this.in = in;
    }

    /** The value of a constant, which may be a list, a structure or a calculation. */
    Term extended() {
        boolean bounded = in.acceptWord("bounded");
        if (in.sees("list of ")) {
            return extent(bounded);
        }
        for (Term.Form form : FORMS) {
            if (in.accept(form.opening())) {
                return braced(form, bounded);
            }
        }
        if (bounded) {
            throw in.expected("a list");
        }
        return simple();
    }

    private Term extent(boolean bounded) {
        in.expect("list of ");
        Term size = simple();
        if (in.acceptWord("bytes")) {
            return new Term.Extent(Term.Form.BYTES, bounded, size);
        }
        if (!in.acceptWord("words")) {
            throw in.expected("\"words\" or \"bytes\"");
        }
        return new Term.Extent(Term.Form.WORDS, bounded, size);
    }

    private Term braced(Term.Form form, boolean bounded) {
        List<Term> items = new ArrayList<>();
        if (!in.accept("}")) {
            do {
                if (in.sees("^\"")) {
                    skipDivider();
                } else {
                    items.add(simple());
                }
            } while (in.accept(","));
            in.expect("}");
        }
        boolean isList = form == Term.Form.WORDS || form == Term.Form.BYTES;
        if (bounded && !isList) {
            throw in.fault("Only a list can be bounded");
        }
        if (items.isEmpty() && !isList && form != Term.Form.GRAMMAR) {
            throw in.fault(form.opening() + " } needs at least one value");
        }
        return new Term.Braced(form, bounded, items);
    }

    /** A divider is a comment among a list's values. */
    private void skipDivider() {
        in.expect("^");
        in.quoted();
    }

    Term simple() {
        if (in.sees("\"")) {
            return new Term.Quoted(in.quoted());
        }
        if (in.sees("{")) {
            throw in.fault("Only a constant can be a list: define one, and use its name here");
        }
        boolean isPrefix = !in.seesWord() && !in.seesAnnotation() && !in.seesHashName();
        String word = in.word("a value");
        if (isPrefix) {
            return prefixed(word, in.quoted());
        }
        if (word.equals("!undef") || word.equals("undef")) {
            return Term.Undefined.VALUE;
        }
        char first = word.charAt(0);
        return first == '-' || first >= '0' && first <= '9' ? number(word) : new Term.Name(word);
    }

    private Term prefixed(String prefix, String text) {
        return switch (prefix) {
            case "dw", "dwp" -> new Term.Word(text, prefix.equals("dwp"));
            case "glob", "&" -> new Term.Glob(text);
            case "r" -> real(text.startsWith("$") ? text.substring(1) : text);
            default -> throw in.fault("Text can have the prefix r, dw, dwp or glob here, but not " + prefix);
        };
    }

    private Term real(String spelling) {
        if (!spelling.matches(REAL)) {
            throw in.fault("\"" + spelling + "\" is not a real number, which is written like r\"+1.5E+3\"");
        }
        return new Term.Real(Float.parseFloat(spelling), spelling);
    }

    private Term number(String word) {
        int radix = word.startsWith("0x") ? HEXADECIMAL : word.startsWith("0b") ? BINARY : DECIMAL;
        boolean negative = word.startsWith("-");
        String digits = word.substring(radix != DECIMAL ? "0x".length() : negative ? 1 : 0);
        long magnitude = digits.isEmpty() ? -1 : 0;
        for (int index = 0; index < digits.length() && magnitude >= 0 && magnitude <= LARGEST; index++) {
            int digit = Character.digit(digits.charAt(index), radix);
            magnitude = digit < 0 ? -1 : magnitude * radix + digit;
        }
        if (magnitude < 0) {
            throw in.fault("\"" + word + "\" is not a number");
        }
        long value = negative ? -magnitude : magnitude;
        if (value > LARGEST || value < Integer.MIN_VALUE) {
            throw in.fault("The number " + word + " does not fit in 32 bits");
        }
        return new Term.Int(value, word);
    }
}
