package inform.analyzer.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.Groups;
import inform.analyzer.analysis.Reason;
import inform.analyzer.analysis.Sizes;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Json;
import inform.analyzer.model.CodeMap;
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
    private static final int REFERRERS_SHOWN = 2;

    private final Usage usage;
    private final Program program;
    private final Groups groups;
    private final Map<Symbol, Integer> ids = new HashMap<>();

    ReportData(Usage usage) {
        this.usage = usage;
        this.program = usage.program();
        this.groups = new Groups(program);
        program.symbols().forEach(symbol -> ids.put(symbol, ids.size()));
    }

    ObjectNode json() {
        ObjectNode json = Json.object().put("title", program.debug().mainSource());
        json.set("summary", new SummaryView(usage).json());
        json.set("size", SizeView.breakdowns(program));
        ArrayNode remainders = json.putArray("remainders");
        program.ledger()
                .remainders()
                .forEach((section, bytes) -> remainders
                        .addObject()
                        .put("name", section)
                        .put("file", Sizes.fileFor(section))
                        .put("bytes", bytes));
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
            node.put("unused", true)
                    .put("reason", Reason.of(usage, symbol, REFERRERS_SHOWN).words())
                    .put("saving", usage.saving(symbol));
        }
        CodeMap code = program.debug().code();
        if (code.isAbsent(symbol)) {
            node.put("stripped", true);
        }
        if (program.bytesInStory(symbol) > 0) {
            ObjectNode parts = node.put("group", groups.of(symbol))
                    .put("holder", ids.get(groups.holderOf(symbol)))
                    .putObject("parts");
            program.ledger().partsOf(symbol).forEach((content, bytes) -> parts.put(content.toString(), bytes));
        }
        if (!code.hostsOf(symbol).isEmpty()) {
            ids(node.putArray("inlinedIn"), code.hostsOf(symbol));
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
        array.add(ids.get(edge.from()))
                .add(ids.get(edge.to()))
                .add(edge.label())
                .add(edge.site());
    }

    private void ids(ArrayNode array, List<Symbol> symbols) {
        symbols.forEach(symbol -> array.add(ids.get(symbol)));
    }
}
