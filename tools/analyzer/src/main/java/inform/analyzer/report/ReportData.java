package inform.analyzer.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.Sizes;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Json;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.view.SizeView;
import inform.analyzer.view.SummaryView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everything that the HTML report shows, as JSON in which symbols refer to each other by index. */
final class ReportData {
    private final Usage usage;
    private final Program program;
    private final Map<Symbol, Integer> ids = new HashMap<>();

    ReportData(Usage usage) {
        this.usage = usage;
        this.program = usage.program();
        program.symbols().forEach(symbol -> ids.put(symbol, ids.size()));
    }

    ObjectNode json() {
        ObjectNode json = Json.object().put("title", program.debug().mainSource());
        json.set("summary", new SummaryView(usage).json());
        json.set("size", SizeView.breakdowns(program));
        Map<Symbol, Long> retained = new Sizes(program).retained(usage.liveness());
        ArrayNode symbols = json.putArray("symbols");
        program.symbols().forEach(symbol -> symbols.add(symbol(symbol).put("retained", retained.get(symbol))));
        ArrayNode edges = json.putArray("edges");
        program.references().forEach(edge -> edge(edges.addArray(), edge));
        ArrayNode cycles = json.putArray("cycles");
        CallGraph.of(program).recursion().forEach(cycle -> ids(cycles.addArray(), cycle));
        return json;
    }

    private ObjectNode symbol(Symbol symbol) {
        ObjectNode node =
                Json.symbol(program, symbol).put("place", symbol.place().toString());
        if (usage.isUnused(symbol)) {
            node.put("unused", true);
        }
        if (symbol.isStripped()) {
            node.put("stripped", true);
        }
        List<Reference> chain = usage.chain(symbol);
        if (!chain.isEmpty()) {
            // The page rebuilds each chain from its last link.
            edge(node.putArray("keptBy"), chain.get(chain.size() - 1));
        }
        if (symbol.kind().isObject() && symbol.value() != 0) {
            ObjectFacts facts = program.facts(symbol);
            node.put("title", program.title(symbol)).put("parent", ids.get(facts.parent()));
            ids(node.putArray("classes"), facts.classes());
        }
        return node;
    }

    private void edge(ArrayNode array, Reference edge) {
        array.add(ids.get(edge.from())).add(ids.get(edge.to())).add(edge.label());
    }

    private void ids(ArrayNode array, List<Symbol> symbols) {
        symbols.forEach(symbol -> array.add(ids.get(symbol)));
    }
}
