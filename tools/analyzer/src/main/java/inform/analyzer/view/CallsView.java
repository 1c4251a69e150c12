package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A call graph and its recursion cycles.
 *
 * @param named the symbols that the user asked about, which are shown even without edges
 */
public record CallsView(
        Program program, List<Symbol> named, CallGraph calls, List<List<Symbol>> cycles, boolean groupByFile)
        implements Answer {
    @Override
    public String text() {
        Page page = new Page();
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
                    .forEach(edge -> page.line(
                            String.format("  %-17s%s", edge.label(), edge.to().name())));
        }
        page.blank()
                .line(Text.count(calls.edges().size(), "edge") + ", " + Text.count(cycles.size(), "recursion cycle")
                        + (cycles.isEmpty() ? "." : ":"));
        cycles.forEach(
                cycle -> page.line("  " + cycle.stream().map(Symbol::name).collect(Collectors.joining(", "))));
        return page.toString();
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
        ArrayNode nodes = json.putArray("nodes");
        Map<Symbol, Integer> ids = new HashMap<>();
        Stream.concat(named.stream(), calls.edges().stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
                .distinct()
                .forEachOrdered(symbol -> {
                    ids.put(symbol, nodes.size());
                    nodes.add(Json.symbol(program, symbol).put("id", nodes.size()));
                });
        ArrayNode edges = json.putArray("edges");
        calls.edges()
                .forEach(edge -> edges.add(
                        Json.edge(edge).put("fromId", ids.get(edge.from())).put("toId", ids.get(edge.to()))));
        ArrayNode cycleList = json.putArray("cycles");
        cycles.forEach(cycle -> cycleList.add(Json.names(cycle)));
        return json;
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(Diagram.of(named, calls.edges(), groupByFile));
    }
}
