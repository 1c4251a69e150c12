package inform.lsp.text;

import inform.lexer.Keyword;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The language's own words, as authors usually write them. */
public final class Vocabulary {
    public static final List<String> DIRECTIVES = Stream.of(Keyword.values())
            .filter(keyword -> keyword.isDirective() && keyword != Keyword.IMPORT && keyword != Keyword.LINK)
            .map(keyword -> keyword.name().charAt(0) + keyword.spelling().substring(1))
            .toList();
    public static final List<String> CONDITIONALS =
            List.of("Ifdef", "Ifndef", "Iftrue", "Iffalse", "Ifv3", "Ifv5", "Ifnot", "Endif", "Message");
    public static final List<String> STATEMENTS = spellings(Keyword.BOX, Keyword.WHILE);
    public static final List<String> OPERATORS = spellings(Keyword.HAS, Keyword.PROVIDES);
    public static final List<String> SEGMENTS = List.of("with", "has", "class", "private");
    public static final List<String> PRINT_RULES =
            List.of("the", "The", "a", "A", "an", "name", "string", "address", "char", "number", "object", "property");

    /** The built-in functions, with names for their arguments. */
    public static final Map<String, List<String>> FUNCTIONS = Map.ofEntries(
            Map.entry("child", List.of("object")),
            Map.entry("children", List.of("object")),
            Map.entry("elder", List.of("object")),
            Map.entry("eldest", List.of("object")),
            Map.entry("glk", List.of("selector", "arguments...")),
            Map.entry("indirect", List.of("routine", "arguments...")),
            Map.entry("metaclass", List.of("value")),
            Map.entry("parent", List.of("object")),
            Map.entry("random", List.of("range_or_choice", "choices...")),
            Map.entry("sibling", List.of("object")),
            Map.entry("younger", List.of("object")),
            Map.entry("youngest", List.of("object")));

    private Vocabulary() {}

    private static List<String> spellings(Keyword first, Keyword last) {
        return EnumSet.range(first, last).stream().map(Keyword::spelling).toList();
    }
}
