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
import inform.analyzer.model.Block;
import inform.analyzer.model.CodeMap;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
        page.line(attribution());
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

    private String attribution() {
        return "Charged to definitions " + Text.percent(sizes.attributed(), sizes.total())
                + ", to the header, padding and fixed tables " + Text.percent(sizes.overhead(), sizes.total())
                + ", unexplained " + Text.percent(sizes.unexplained(), sizes.total()) + ".";
    }

    private TextTable breakdown(String heading, Map<String, Long> parts) {
        TextTable table = new TextTable(">Bytes", ">Share", heading);
        parts.forEach((name, bytes) -> table.add(bytes, Text.percent(bytes, sizes.total()), name));
        table.add(sizes.total(), "", "total");
        return table;
    }

    private TextTable ranking(String heading, List<Symbol> symbols) {
        TextTable table = new TextTable(">Bytes", ">Strings", ">Retained", heading, "Place", "");
        for (Symbol symbol : symbols) {
            Long bytes = retained.get(symbol);
            table.add(
                    program.bytesInStory(symbol),
                    program.ledger().partsOf(symbol).getOrDefault(Block.Content.TEXT, 0L),
                    bytes == null ? "?" : bytes,
                    symbol.name(),
                    symbol.kind() == Kind.TABLE ? "" : symbol.place(),
                    movements(symbol));
        }
        return table;
    }

    /** A routine is charged for the code written in it, wherever the optimiser has put that. */
    private String movements(Symbol routine) {
        CodeMap code = program.debug().code();
        List<String> remarks = new ArrayList<>();
        if (!code.hostsOf(routine).isEmpty()) {
            remarks.add("inlined in " + names(code.hostsOf(routine)));
        }
        Map<Symbol, Integer> absorbed = code.absorbedBy(routine);
        if (!absorbed.isEmpty()) {
            long bytes =
                    absorbed.values().stream().mapToLong(Integer::longValue).sum();
            remarks.add("also holds " + Text.count(bytes, "byte") + " of " + names(absorbed.keySet()));
        }
        return String.join("; ", remarks);
    }

    private static String names(Collection<Symbol> symbols) {
        return Text.list(symbols.stream().map(Symbol::name).toList(), 2);
    }

    private List<Symbol> routines() {
        return program.debug().symbols(Kind.ROUTINE).stream()
                .filter(routine -> program.bytesInStory(routine) > 0
                        && !program.debug().code().isAbsent(routine))
                .sorted(Comparator.comparingLong(program::bytesInStory).reversed())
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
        routines().forEach(routine -> routines.add(entry(routine)));
        ArrayNode retainers = json.putArray("retained");
        retainers().forEach(symbol -> retainers.add(entry(symbol)));
        ArrayNode symbols = json.putArray("symbols");
        Stream<ObjectNode> defined = program.symbols().stream()
                .filter(symbol -> program.bytesInStory(symbol) > 0)
                .map(symbol -> entry(symbol).put("bytes", program.bytesInStory(symbol)));
        Stream<ObjectNode> left = program.ledger().remainders().entrySet().stream()
                .map(rest -> Json.object()
                        .put("kind", "section")
                        .put("name", rest.getKey())
                        .put("bytes", rest.getValue()));
        Stream.concat(defined, left)
                .sorted(Comparator.comparingLong(entry -> -entry.get("bytes").asLong()))
                .limit(top)
                .forEach(symbols::add);
        return json;
    }

    private ObjectNode entry(Symbol symbol) {
        ObjectNode entry = Json.symbol(program, symbol).put("retained", retained.get(symbol));
        ObjectNode parts = entry.putObject("parts");
        program.ledger().partsOf(symbol).forEach((content, bytes) -> parts.put(content.toString(), bytes));
        CodeMap code = program.debug().code();
        if (symbol.isRoutine()) {
            entry.set("absorbed", Json.names(code.absorbedBy(symbol).keySet()));
            entry.set("inlinedIn", Json.names(code.hostsOf(symbol)));
        }
        return entry;
    }

    /** The total, the sections, the files and the limits. */
    public static ObjectNode breakdowns(Program program) {
        Sizes sizes = new Sizes(program);
        ObjectNode json = Json.object()
                .put("bytes", sizes.total())
                .put("attributed", sizes.attributed())
                .put("overhead", sizes.overhead())
                .put("unexplained", sizes.unexplained());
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
