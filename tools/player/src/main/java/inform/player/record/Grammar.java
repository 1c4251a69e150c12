package inform.player.record;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Place;
import inform.analyzer.model.Symbol;
import inform.player.machine.Contents;
import inform.profile.Profile;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Works out which grammar lines commands match, with no help from the parser. A parser stops reading the table at the
 * line that it settles on, so a line has matched if it was the last one read when its action began.
 */
final class Grammar {
    /** Where the standard library, PunyInform and Inform 7 begin an action, even one that a rule then stops. */
    private static final List<String> ACTION_STARTERS =
            List.of("InformLibrary.begin_action", "InformLibrary.actor_act", "PerformPreparedAction", "BeginAction");

    private final DebugFile debug;
    private final Map<Integer, GrammarLines.Line> lines = new TreeMap<>();
    private final Map<Integer, Long> matches = new HashMap<>();
    private final BitSet lineStarts = new BitSet();
    private final Set<Integer> starters = new HashSet<>();
    private final int actionVariable;
    private GrammarLines.@Nullable Line lastRead;

    Grammar(DebugFile debug, Contents unplayed) {
        this.debug = debug;
        Source.attempt(() -> new GrammarLines(debug, unplayed).read())
                .orElse(List.of())
                .forEach(line -> {
                    lines.put(line.address(), line);
                    lineStarts.set(line.address());
                });
        ACTION_STARTERS.forEach(
                name -> debug.find(Kind.ROUTINE, name).ifPresent(found -> starters.add(found.address())));
        actionVariable = debug.find(Kind.GLOBAL, "action").map(Symbol::address).orElse(0);
    }

    void loaded(int address) {
        if (address >= 0 && lineStarts.get(address)) {
            lastRead = lines.get(address);
        }
    }

    void entered(int routine, Contents memory) {
        GrammarLines.Line line = lastRead;
        if (line == null) {
            return;
        }
        boolean begun =
                actionVariable != 0 && memory.wordAt(actionVariable) == line.action() && starters.contains(routine);
        if (begun || routine == line.routine()) {
            matches.merge(line.address(), 1L, Long::sum);
            lastRead = null;
        }
    }

    List<Profile.GrammarLine> list() {
        Map<Integer, Place> places =
                GrammarPlaces.of(List.copyOf(lines.values()), debug.code().grammarLines());
        return lines.values().stream()
                .map(line -> new Profile.GrammarLine(
                        Source.placeOf(places.get(line.address())),
                        line.text(),
                        matches.getOrDefault(line.address(), 0L)))
                .toList();
    }
}
