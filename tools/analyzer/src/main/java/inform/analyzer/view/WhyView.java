package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Reason;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Optional;

/** The chain that keeps each of some symbols alive. */
public record WhyView(Usage usage, List<Symbol> symbols) implements Answer {
    private static final int REFERRERS_SHOWN = 8;

    @Override
    public String text() {
        Page page = new Page();
        symbols.forEach(symbol -> explain(page.blank(), symbol));
        return page.toString();
    }

    private void explain(Page page, Symbol symbol) {
        List<Reference> chain = usage.chain(symbol);
        page.line(symbol.name() + " " + verdict(symbol, chain));
        if (!chain.isEmpty()) {
            CallsView.writeChain(page, "root", chain);
        }
        if (chain.stream().anyMatch(Reference::possible)) {
            page.line("A possible address is a number that equals the routine's address, and may be a coincidence.");
        }
    }

    private String verdict(Symbol symbol, List<Reference> chain) {
        if (usage.isUnused(symbol)) {
            return "is unused: " + Reason.of(usage, symbol, REFERRERS_SHOWN).words() + ".";
        }
        if (!chain.isEmpty()) {
            return "is kept alive by this chain:";
        }
        if (!usage.canJudge(symbol)) {
            return "cannot be traced: "
                    + (usage.canJudge(symbol.kind()) || symbol.isTable()
                            ? "the compiler defines it."
                            : "only a debug file from this version of i6 lists the uses of such a thing.");
        }
        return symbol.kind().isObject() && !usage.program().knowsAccesses()
                ? "is a root: it is kept, or its found_in leads to it."
                : "is a root.";
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode answers = json.putArray("why");
        for (Symbol symbol : symbols) {
            ObjectNode answer = Json.symbol(usage.program(), symbol)
                    .put("live", usage.canJudge(symbol) ? Boolean.valueOf(!usage.isUnused(symbol)) : null);
            if (usage.isUnused(symbol)) {
                answer.put("reason", Reason.of(usage, symbol, 0).id());
            }
            ArrayNode chain = answer.putArray("chain");
            usage.chain(symbol).forEach(edge -> chain.add(Json.edge(edge)));
            answers.add(answer);
        }
        return json;
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(Diagram.of(
                symbols,
                symbols.stream()
                        .flatMap(symbol -> usage.chain(symbol).stream())
                        .distinct()
                        .toList(),
                false,
                new Weights(usage.program())::of));
    }
}
