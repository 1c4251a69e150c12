package inform.inter.syntax;

import java.util.List;
import java.util.Locale;

/** A value as it is written. */
public sealed interface Term {
    /** A whole number, which fits 32 bits with or without a sign. */
    record Int(long value, String spelling) implements Term {
        public static Int of(long value) {
            return new Int(value, Long.toString(value));
        }
    }

    /** {@code r"+1.5"}. */
    record Real(float value, String spelling) implements Term {}

    /** Text in double quotes, with its escapes decoded. */
    record Quoted(String text) implements Term {}

    /** {@code dw"word"} or {@code dwp"words"}. */
    record Word(String text, boolean plural) implements Term {}

    /** An Inform 6 expression. */
    record Glob(String text) implements Term {}

    /** {@code !undef}, which also stands in where a line has no value. */
    enum Undefined implements Term {
        VALUE
    }

    /** The name or URL of a symbol. */
    record Name(String path) implements Term {}

    /** Values in braces. */
    record Braced(Form form, boolean bounded, List<Term> items) implements Term {}

    /** {@code list of N words} or {@code list of N bytes}. */
    record Extent(Form form, boolean bounded, Term size) implements Term {}

    /** What the word before a brace makes of the values in it. */
    enum Form {
        WORDS,
        BYTES,
        STRUCT,
        GRAMMAR,
        INLINE,
        SUM,
        PRODUCT,
        DIFFERENCE,
        QUOTIENT;

        private final String opening = ordinal() == 0 ? "{" : name().toLowerCase(Locale.ROOT) + "{";

        /** Whether the values are reduced to one, rather than stored. */
        public boolean isCalculated() {
            return compareTo(SUM) >= 0;
        }

        /** The word and the brace. */
        public String opening() {
            return opening;
        }
    }
}
