package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.ArrayList;
import java.util.Comparator;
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
    static String total(Program program, List<Symbol> symbols) {
        return total(symbols, symbols.stream().mapToLong(program::bytesInStory).sum());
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
            TextTable table = new TextTable("Place", "Kind", "Name", ">Bytes", "Note");
            unused.forEach(tally -> table.add(
                    tally.symbol().place(),
                    tally.symbol().kind(),
                    tally.symbol().name(),
                    program(tally).bytes(tally.symbol()),
                    note(tally)));
            page.table(table).blank();
        }
        long bytes = unused.stream()
                .mapToLong(tally -> program(tally).bytesInStory(tally.symbol()))
                .sum();
        page.line((games.size() == 1 ? "Unused: " : "Unused in all " + games.size() + " games: ")
                + total(unused.stream().map(Tally::symbol).toList(), bytes) + ".");
        if (!games.stream().allMatch(game -> game.program().isExact())) {
            page.line("Only routines are checked; a debug file from i6 covers data too.");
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

    /** The names of what refers to an unused symbol. */
    static List<String> referrers(Usage usage, Symbol symbol) {
        return usage.referrers(symbol).stream()
                .map(from -> symbol.isRoutine() && from.isRoutine() && !usage.isUnused(from)
                        ? "dead code in " + from.name()
                        : from.name())
                .toList();
    }

    private static String note(Tally tally) {
        List<String> notes = new ArrayList<>();
        if (tally.symbol().isStripped()) {
            notes.add("already stripped");
        }
        List<String> referrers = referrers(tally.usage(), tally.symbol());
        if (!referrers.isEmpty()) {
            notes.add("used only by " + Text.list(referrers, REFERRERS_SHOWN));
        }
        return String.join("; ", notes);
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode unusedList = json.putArray("unused");
        for (Tally tally : unused) {
            unusedList.add(Json.symbol(program(tally), tally.symbol())
                    .put("stripped", tally.symbol().isStripped())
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
        Set<Symbol> dead = unused.stream().map(Tally::symbol).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Reference> edges = games.stream()
                .flatMap(game -> game.program().references().stream())
                .filter(edge -> dead.contains(edge.from()) && dead.contains(edge.to()))
                .toList();
        return Optional.of(Diagram.of(dead, edges, true));
    }

    private static Program program(Tally tally) {
        return tally.usage().program();
    }
}
