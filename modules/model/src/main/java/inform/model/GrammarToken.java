package inform.model;

import java.util.List;

/**
 * One item of a grammar line.
 *
 * @param data a number for an elementary token or attribute, otherwise the word or routine
 * @param continuesChoice whether a {@code /} comes before it
 * @param opensChoice whether a {@code /} comes after it
 */
public record GrammarToken(Kind kind, Value data, boolean continuesChoice, boolean opensChoice) {
    /** In the order of their type codes in the grammar table, which count from 1. */
    public enum Kind {
        ELEMENTARY,
        PREPOSITION,
        NOUN_FILTER,
        ATTRIBUTE,
        SCOPE,
        PARSING_ROUTINE
    }

    /** The elementary tokens, by number. */
    public static final List<String> ELEMENTARY_NAMES = List.of(
            "noun",
            "held",
            "multi",
            "multiheld",
            "multiexcept",
            "multiinside",
            "creature",
            "special",
            "number",
            "topic");
}
