package inform.analyzer.analysis;

import inform.analyzer.model.Symbol;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares what several games use of the definitions that they share. */
public final class SharedUsage {
    /**
     * One definition across the games.
     *
     * @param symbol the definition in the first game that has it
     * @param definedIn how many games have it
     * @param usedBy how many of those use it
     */
    public record Tally(Usage usage, Symbol symbol, int definedIn, int usedBy) {}

    private SharedUsage() {}

    public static List<Tally> tally(List<Usage> games) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        Set<String> unjudged = new HashSet<>();
        for (Usage game : games) {
            Identities.of(game.program(), true).forEach((identity, symbol) -> {
                if (game.canJudge(symbol)) {
                    tallies.merge(
                            identity,
                            new Tally(game, symbol, 1, game.isUnused(symbol) ? 0 : 1),
                            (first, next) -> new Tally(
                                    first.usage(),
                                    first.symbol(),
                                    first.definedIn() + 1,
                                    first.usedBy() + next.usedBy()));
                } else {
                    unjudged.add(identity);
                }
            });
        }
        // A game without exact references may well use it.
        tallies.keySet().removeAll(unjudged);
        return List.copyOf(tallies.values());
    }
}
