package inform.emit;

import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Verb;
import java.util.ArrayList;
import java.util.List;

/**
 * Both machines count a verb's lines in one byte. A verb with more can still fit, if neighbouring lines differ only in
 * one preposition: {@code * 'in' noun -> Enter} and {@code * 'into' noun -> Enter} say the same as {@code 'in'/'into'}.
 */
public final class LongVerbs {
    public static final int MOST_LINES = 0xff;

    private static final int MOST_TOKENS = 31;
    private static final int NO_PLACE = -1;

    private LongVerbs() {}

    /** Joins lines of the verbs that have too many, until they fit or no more can be joined. */
    public static void shorten(Grammar grammar) {
        if (grammar.version() == 1) {
            return;
        }
        for (Verb verb : grammar.verbs()) {
            List<GrammarLine> lines = verb.lines();
            for (int i = lines.size() - 2; i >= 0 && lines.size() > MOST_LINES; i--) {
                int place = placeOfChoice(lines.get(i), lines.get(i + 1));
                if (place != NO_PLACE) {
                    lines.set(i, join(lines.get(i), lines.remove(i + 1), place));
                }
            }
        }
    }

    /** Where the first line has a lone preposition, and the second has others in its place but is otherwise equal. */
    private static int placeOfChoice(GrammarLine first, GrammarLine second) {
        List<GrammarToken> ours = first.tokens();
        List<GrammarToken> theirs = second.tokens();
        if (first.action() != second.action()
                || first.reversed() != second.reversed()
                || theirs.size() >= MOST_TOKENS) {
            return NO_PLACE;
        }
        int place = 0;
        while (place < ours.size() && place < theirs.size() && ours.get(place).equals(theirs.get(place))) {
            place++;
        }
        if (!beginsChoice(ours, place) || !beginsChoice(theirs, place)) {
            return NO_PLACE;
        }
        int after = place + 1;
        while (theirs.get(after - 1).opensChoice()) {
            after++;
        }
        return ours.subList(place + 1, ours.size()).equals(theirs.subList(after, theirs.size())) ? place : NO_PLACE;
    }

    private static boolean beginsChoice(List<GrammarToken> tokens, int place) {
        return place < tokens.size()
                && tokens.get(place).kind() == GrammarToken.Kind.PREPOSITION
                && !tokens.get(place).continuesChoice();
    }

    private static GrammarLine join(GrammarLine first, GrammarLine second, int place) {
        List<GrammarToken> tokens = new ArrayList<>(second.tokens());
        GrammarToken former = tokens.get(place);
        tokens.set(place, new GrammarToken(former.kind(), former.data(), true, former.opensChoice()));
        tokens.add(
                place, new GrammarToken(former.kind(), first.tokens().get(place).data(), false, true));
        return new GrammarLine(tokens, first.action(), first.reversed(), first.position());
    }
}
