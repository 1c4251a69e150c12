package inform.source;

import java.util.Map;

/**
 * What the options say about warnings.
 *
 * @param hideAll whether warnings are hidden ({@code -w})
 * @param asErrors whether they count as errors ({@code -w2})
 * @param hideObsolete whether those about obsolete usages are hidden ({@code -q})
 * @param choices what {@code --warn} says of single warnings, which beats the switches
 */
public record WarningPolicy(boolean hideAll, boolean asErrors, boolean hideObsolete, Map<Problem, Choice> choices) {

    /** Shows every warning. */
    public static final WarningPolicy DEFAULT = new WarningPolicy(false, false, false, Map.of());

    /** Copies the choices, so that the value cannot change. */
    public WarningPolicy {
        choices = Map.copyOf(choices);
    }

    /** What to do with one kind of warning. */
    public enum Choice {
        /** Drop it. */
        OFF,
        /** Show it. */
        ON,
        /** Make it an error. */
        ERROR
    }
}
