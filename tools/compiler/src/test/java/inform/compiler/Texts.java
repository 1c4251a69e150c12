package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Outcome;

/** Assertions on what the compiler printed. */
final class Texts {
    private Texts() {}

    /** Runs of white space count as one space. */
    static void assertInOrder(String text, String... parts) {
        String plain = text.replaceAll("\\s+", " ");
        int from = 0;
        for (String part : parts) {
            from = plain.indexOf(part, from);
            assertTrue(from >= 0, "no \"" + part + "\" in its place in:\n" + text);
            from += part.length();
        }
    }

    static void assertRefused(Outcome outcome, String... parts) {
        assertEquals(1, outcome.status(), outcome.output());
        assertFalse(
                outcome.output().contains("\tat ") || outcome.output().contains("Internal error"), outcome.output());
        assertInOrder(outcome.output(), parts);
    }
}
