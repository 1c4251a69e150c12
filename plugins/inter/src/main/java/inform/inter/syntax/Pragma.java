package inform.inter.syntax;

/** The pragmas that are meant for this compiler. */
public final class Pragma {
    /** Switches and settings, as in a {@code !%} line. */
    public static final String OPTIONS = "Inform6";

    /** An Inform 6 directive. Unlike a splat, every version of Inter spells it alike. */
    public static final String DIRECTIVE = "i6";

    private static final String OLDER_OPTIONS = "target_I6";

    private Pragma() {}

    public static boolean asksForOptions(Node line) {
        return line.is(Construct.PRAGMA)
                && (line.name().equals(OPTIONS) || line.name().equals(OLDER_OPTIONS));
    }

    public static boolean holdsDirective(Node line) {
        return line.is(Construct.PRAGMA) && line.name().equals(DIRECTIVE);
    }
}
