package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.CallQuery;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A call graph and its recursion cycles.
 *
 * @param named the symbols that the user asked about, which are shown even without edges
 */
public record CallsView(Usage usage, List<Symbol> named, CallQuery.Result found, List<List<Symbol>> cycles, Style style)
        implements Answer {
    /** @param withVeneer whether a picture shows the veneer's routines */
    public record Style(boolean groupByFile, boolean withVeneer) {}

    @Override
    public String text() {
        Page page = new Page();
        CallGraph calls = found.calls();
        boolean groupByFile = style.groupByFile();
        if (!found.path().isEmpty()) {
            writeChain(page.line("The shortest path:"), "from", found.path())
                    .blank()
                    .line("Every edge on any path:");
        }
        Map<Symbol, List<Reference>> byCaller = calls.edges().stream()
                .collect(Collectors.groupingBy(Reference::from, LinkedHashMap::new, Collectors.toList()));
        List<Symbol> callers = new ArrayList<>(byCaller.keySet());
        callers.sort(
                groupByFile
                        ? Comparator.comparing(caller -> caller.place().file())
                        : Comparator.comparing(caller -> !named.contains(caller)));
        String file = null;
        for (Symbol caller : callers) {
            if (groupByFile && !caller.place().file().equals(file)) {
                file = caller.place().file();
                page.blank().line("== " + file);
            }
            page.line(heading(caller));
            byCaller.getOrDefault(caller, List.of())
                    .forEach(edge -> page.line(String.format(
                            "  %-17s%-28s %s", edge.label(), edge.to().name(), at(edge))));
        }
        page.blank()
                .line(Text.count(calls.edges().size(), "edge") + ", " + Text.count(cycles.size(), "recursion cycle")
                        + (cycles.isEmpty() ? "." : ":"));
        cycles.forEach(
                cycle -> page.line("  " + cycle.stream().map(Symbol::name).collect(Collectors.joining(", "))));
        return (found.remark().isEmpty() ? page : page.line(found.remark())).toString();
    }

    /** Writes edges that follow on from each other, each with its target's place and then its own. */
    static Page writeChain(Page page, String opening, List<Reference> chain) {
        page.line(String.format("  %-17s%s", opening, heading(chain.get(0).from())));
        chain.forEach(edge -> page.line(String.format("  %-17s%-44s %s", edge.label(), heading(edge.to()), at(edge))));
        return page;
    }

    private static String at(Reference edge) {
        return edge.lines().isEmpty() ? "" : "at " + edge.site();
    }

    /** A symbol's kind unless it is a routine, its name and its place. */
    static String heading(Symbol symbol) {
        if (symbol.kind() == Kind.TABLE) {
            return symbol.name();
        }
        return (symbol.isRoutine() ? "" : symbol.kind() + " ") + symbol.name() + "  " + symbol.place();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        CallGraph calls = found.calls();
        ArrayNode nodes = json.putArray("nodes");
        Map<Symbol, Integer> ids = new HashMap<>();
        Stream.concat(named.stream(), calls.edges().stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
                .distinct()
                .forEachOrdered(symbol -> {
                    ids.put(symbol, nodes.size());
                    nodes.add(Json.symbol(usage.program(), symbol).put("id", nodes.size()));
                });
        ArrayNode edges = json.putArray("edges");
        calls.edges()
                .forEach(edge -> edges.add(
                        Json.edge(edge).put("fromId", ids.get(edge.from())).put("toId", ids.get(edge.to()))));
        ArrayNode cycleList = json.putArray("cycles");
        cycles.forEach(cycle -> cycleList.add(Json.names(cycle)));
        ArrayNode path = json.putArray("path");
        found.path().forEach(edge -> path.add(Json.edge(edge)));
        return json.put("remark", found.remark().isEmpty() ? null : found.remark());
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(diagramOf(found.calls()));
    }

    /** Where a routine is stored says little once it is known what calls it. */
    @Override
    public Optional<Diagram> picture() {
        Set<Symbol> pinned = pinned();
        Predicate<Symbol> shown = symbol -> pinned.contains(symbol) || style.withVeneer() || !symbol.isVeneer();
        CallGraph calls = withHolders(found.calls()).where(edge -> shown.test(edge.from()) && shown.test(edge.to()));
        Set<Symbol> reached = calls.edges().stream()
                .filter(edge -> edge.from().isRoutine())
                .map(Reference::to)
                .collect(Collectors.toSet());
        Diagram diagram = diagramOf(calls.where(edge -> edge.from().isRoutine()
                || pinned.contains(edge.from())
                || reached.contains(edge.from())
                || pinned.contains(edge.to())
                || !reached.contains(edge.to())));
        if (found.calls().edges().stream().anyMatch(edge -> !shown.test(edge.to()))) {
            diagram.addNote("The veneer is left out; --veneer draws it. --from, --to and --file choose a part.");
        }
        return Optional.of(diagram);
    }

    /** Libraries run routines from arrays and globals, which would otherwise float free of the code that reads them. */
    private CallGraph withHolders(CallGraph calls) {
        Set<Symbol> callers = calls.edges().stream().map(Reference::from).collect(Collectors.toSet());
        Stream<Reference> reads = usage.program().references().stream()
                .filter(edge -> (edge.to().kind() == Kind.ARRAY || edge.to().kind() == Kind.GLOBAL)
                        && callers.contains(edge.to())
                        && callers.contains(edge.from()));
        return new CallGraph(
                Stream.concat(calls.edges().stream(), reads).distinct().toList());
    }

    /** What was asked about and the path between, or else where play begins. */
    private Set<Symbol> pinned() {
        Set<Symbol> pinned = new LinkedHashSet<>(named);
        if (named.isEmpty()) {
            usage.program().debug().find(Kind.ROUTINE, "Main").ifPresent(pinned::add);
        }
        found.path().forEach(edge -> pinned.add(edge.to()));
        return pinned;
    }

    private Diagram diagramOf(CallGraph calls) {
        Weights weights = new Weights(usage.program());

        Set<Symbol> pinned = pinned();
        Diagram diagram = Diagram.of(named, calls.edges(), style.groupByFile(), symbol -> {
            Diagram.Weight weight = weights.of(symbol);
            return pinned.contains(symbol) ? weight.pinned() : weight;
        });
        if (!found.remark().isEmpty()) {
            diagram.addNote(Text.printable(found.remark()));
        }
        return diagram;
    }
}
