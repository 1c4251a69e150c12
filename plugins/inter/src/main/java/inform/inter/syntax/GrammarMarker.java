package inform.inter.syntax;

/** The punctuation of a {@code grammar{ }} list: symbols that count by their names, whatever their values. */
public final class GrammarMarker {
    /** What the name of each starts with. The rest is one of the words below, or an elementary token in capitals. */
    public static final String PREFIX = "VERB_DIRECTIVE_";

    public static final String META = "META";
    /** Starts a line. */
    public static final String DIVIDER = "DIVIDER";
    /** Comes before the action. */
    public static final String RESULT = "RESULT";

    public static final String REVERSE = "REVERSE";
    public static final String SLASH = "SLASH";
    public static final String NOUN_FILTER = "NOUN_FILTER";
    public static final String SCOPE_FILTER = "SCOPE_FILTER";

    private GrammarMarker() {}
}
