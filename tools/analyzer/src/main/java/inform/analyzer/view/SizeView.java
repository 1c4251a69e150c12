package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Limit;
import inform.analyzer.analysis.Sizes;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Bytes by section, file and symbol, and the room left. */
public final class SizeView implements Answer {
    private final Program program;
    private final Sizes sizes;
    private final Map<Symbol, Long> retained;
    private final int top;

    /** @param top how many rows each ranking shows */
    public SizeView(Usage usage, int top) {
        this.program = usage.program();
        this.sizes = new Sizes(program);
        this.retained = program.hasReferences() ? sizes.retained(usage.liveness()) : Map.of();
        this.top = top;
    }

    @Override
    public String text() {
        Page page = new Page()
                .table(breakdown("Section", sizes.bySection()))
                .blank()
                .table(breakdown("File", sizes.byFile()));
        page.blank().table(ranking("Largest routines", routines()));
        if (program.hasReferences()) {
            page.blank().table(ranking("Most retained", retainers()));
        }
        TextTable limits = new TextTable(
                ">Used",
                ">Limit",
                ">Left",
                ">Full",
                "Limit of " + program.debug().machine());
        Limit.of(program.debug())
                .forEach(limit -> limits.add(
                        limit.used(),
                        limit.limit(),
                        limit.left(),
                        Text.percent(limit.used(), limit.limit()),
                        limit.name()));
        return page.blank().table(limits).toString();
    }

    private TextTable breakdown(String heading, Map<String, Long> parts) {
        TextTable table = new TextTable(">Bytes", ">Share", heading);
        parts.forEach((name, bytes) -> table.add(bytes, Text.percent(bytes, sizes.total()), name));
        table.add(sizes.total(), "", "total");
        return table;
    }

    private TextTable ranking(String heading, List<Symbol> symbols) {
        TextTable table = new TextTable(">Bytes", ">Retained", heading, "Place");
        for (Symbol symbol : symbols) {
            Long bytes = retained.get(symbol);
            table.add(
                    program.bytesInStory(symbol),
                    bytes == null ? "?" : bytes,
                    symbol.name(),
                    symbol.kind() == Kind.TABLE ? "" : symbol.place());
        }
        return table;
    }

    private List<Symbol> routines() {
        return program.debug().symbols(Kind.ROUTINE).stream()
                .filter(routine -> !routine.isStripped())
                .sorted(Comparator.comparingInt(program::bytes).reversed())
                .limit(top)
                .toList();
    }

    private List<Symbol> retainers() {
        return program.symbols().stream()
                .filter(symbol -> retained.getOrDefault(symbol, 0L) > 0)
                .sorted(Comparator.comparingLong(symbol -> -retained.getOrDefault(symbol, 0L)))
                .limit(top)
                .toList();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = breakdowns(program);
        ArrayNode routines = json.putArray("routines");
        routines()
                .forEach(routine -> routines.add(Json.symbol(program, routine).put("retained", retained.get(routine))));
        ArrayNode retainers = json.putArray("retained");
        retainers()
                .forEach(symbol -> retainers.add(Json.symbol(program, symbol).put("retained", retained.get(symbol))));
        return json;
    }

    /** The total, the sections, the files and the limits. */
    public static ObjectNode breakdowns(Program program) {
        Sizes sizes = new Sizes(program);
        ObjectNode json = Json.object().put("bytes", sizes.total());
        ArrayNode sections = json.putArray("sections");
        sizes.bySection()
                .forEach((name, bytes) -> sections.addObject().put("name", name).put("bytes", bytes));
        ArrayNode files = json.putArray("files");
        sizes.byFile()
                .forEach((name, bytes) -> files.addObject().put("name", name).put("bytes", bytes));
        ArrayNode limits = json.putArray("limits");
        Limit.of(program.debug())
                .forEach(limit -> limits.addObject()
                        .put("name", limit.name())
                        .put("used", limit.used())
                        .put("limit", limit.limit())
                        .put("left", limit.left()));
        return json;
    }
}
