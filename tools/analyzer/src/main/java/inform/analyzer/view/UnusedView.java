package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Reason;
import inform.analyzer.analysis.SharedUsage;
import inform.analyzer.analysis.SharedUsage.Tally;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What no game uses and, given several games, how many use each of the rest. */
public final class UnusedView implements Answer {
    private static final int REFERRERS_SHOWN = 2;
    private static final Comparator<Tally> BY_PLACE = Comparator.<Tally, Origin>comparing(
                    tally -> tally.symbol().place().origin())
            .thenComparing(tally -> tally.symbol().place().file())
            .thenComparingInt(tally -> tally.symbol().place().line());

    private final List<Usage> games;
    private final List<Tally> unused;
    private final List<Tally> used;

    public UnusedView(List<Usage> games, Predicate<Symbol> wanted) {
        this.games = games;
        List<Tally> tallies = SharedUsage.tally(games).stream()
                .filter(tally -> wanted.test(tally.symbol()))
                .sorted(BY_PLACE)
                .toList();
        this.unused = tallies.stream().filter(tally -> tally.usedBy() == 0).toList();
        this.used = tallies.stream()
                .filter(tally -> tally.usedBy() > 0)
                .sorted(Comparator.comparingInt(Tally::usedBy))
                .toList();
    }

    public boolean isEmpty() {
        return unused.isEmpty();
    }

    /** Words such as "3 routines, 1 array; 120 bytes". */
    static String total(Usage usage, List<Symbol> symbols) {
        return total(symbols, symbols.stream().mapToLong(usage::saving).sum());
    }

    private static String total(List<Symbol> symbols, long bytes) {
        Map<Kind, Long> counts =
                symbols.stream().collect(Collectors.groupingBy(Symbol::kind, TreeMap::new, Collectors.counting()));
        return symbols.isEmpty()
                ? "nothing"
                : counts.entrySet().stream()
                                .map(count -> Text.count(
                                        count.getValue(), count.getKey().toString()))
                                .collect(Collectors.joining(", "))
                        + "; " + Text.count(bytes, "byte") + " in the story";
    }

    @Override
    public String text() {
        Page page = new Page();
        if (!unused.isEmpty()) {
            TextTable table = new TextTable("Place", "Kind", "Name", ">Bytes", "Reason");
            unused.forEach(tally -> table.add(
                    tally.symbol().place(),
                    tally.symbol().kind(),
                    tally.symbol().name(),
                    tally.usage().deadBytes(tally.symbol()),
                    note(tally)));
            page.table(table).blank();
        }
        long bytes = unused.stream()
                .mapToLong(tally -> tally.usage().saving(tally.symbol()))
                .sum();
        page.line((games.size() == 1 ? "Unused: " : "Unused in all " + games.size() + " games: ")
                + total(unused.stream().map(Tally::symbol).toList(), bytes) + ".");
        if (!games.stream().allMatch(game -> game.program().isExact())) {
            page.line("Only routines are checked; a debug file from i6 covers data too.");
        } else if (!games.stream().allMatch(game -> game.program().knowsAccesses())) {
            page.line("Compile again with this version of i6 to find what is written but never read.");
        }
        if (games.size() > 1 && !used.isEmpty()) {
            TextTable table = new TextTable("Place", "Kind", "Name", ">Used by", ">Defined in");
            used.forEach(tally -> table.add(
                    tally.symbol().place(),
                    tally.symbol().kind(),
                    tally.symbol().name(),
                    tally.usedBy(),
                    tally.definedIn()));
            page.blank().table(table);
        }
        return page.toString();
    }

    private static String note(Tally tally) {
        String reason =
                Reason.of(tally.usage(), tally.symbol(), REFERRERS_SHOWN).words();
        return isStripped(tally) ? reason + "; already stripped" : reason;
    }

    private static boolean isStripped(Tally tally) {
        return program(tally).debug().code().isAbsent(tally.symbol());
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode unusedList = json.putArray("unused");
        for (Tally tally : unused) {
            Reason reason = Reason.of(tally.usage(), tally.symbol(), REFERRERS_SHOWN);
            unusedList.add(Json.symbol(program(tally), tally.symbol())
                    .put("bytes", tally.usage().deadBytes(tally.symbol()))
                    .put("stripped", isStripped(tally))
                    .put("reason", reason.id())
                    .put("explanation", reason.words())
                    .set("referrers", Json.names(tally.usage().referrers(tally.symbol()))));
        }
        if (games.size() > 1) {
            ArrayNode usedList = json.put("games", games.size()).putArray("used");
            used.forEach(tally -> usedList.add(Json.symbol(program(tally), tally.symbol())
                    .put("usedBy", tally.usedBy())
                    .put("definedIn", tally.definedIn())));
        }
        return json;
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(diagramOf(true));
    }

    /** Frames would stop the many separate pieces from being packed together, and the colours show the files. */
    @Override
    public Optional<Diagram> picture() {
        return Optional.of(diagramOf(false));
    }

    private Diagram diagramOf(boolean groupByFile) {
        Set<Symbol> dead = unused.stream().map(Tally::symbol).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Reference> edges = games.stream()
                .flatMap(game -> game.program().references().stream())
                .filter(edge -> dead.contains(edge.from()) && dead.contains(edge.to()))
                .toList();
        Map<Usage, Weights> scales = new HashMap<>();
        Map<Symbol, Diagram.Weight> weights = unused.stream()
                .collect(Collectors.toMap(
                        Tally::symbol,
                        tally -> scales.computeIfAbsent(tally.usage(), game -> new Weights(game.program()))
                                .of(tally.symbol())));
        return Diagram.of(dead, edges, groupByFile, symbol -> weights.getOrDefault(symbol, Diagram.Weight.NONE));
    }

    private static Program program(Tally tally) {
        return tally.usage().program();
    }
}
