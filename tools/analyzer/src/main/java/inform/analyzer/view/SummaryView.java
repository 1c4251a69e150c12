package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.Limit;
import inform.analyzer.analysis.Sizes;
import inform.analyzer.analysis.Usage;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The program on one screen. */
public final class SummaryView implements Answer {
    private static final List<Kind> COUNTED = List.of(Kind.ROUTINE, Kind.OBJECT, Kind.CLASS, Kind.GLOBAL, Kind.ARRAY);
    private static final int LARGEST_SHOWN = 3;

    private final Usage usage;
    private final Program program;
    private final DebugFile debug;

    public SummaryView(Usage usage) {
        this.usage = usage;
        this.program = usage.program();
        this.debug = program.debug();
    }

    @Override
    public String text() {
        Page page = new Page()
                .line(debug.path() + ": " + debug.machine() + ", " + Text.count(debug.storyBytes(), "byte") + ", from "
                        + debug.creator())
                .blank();
        field(
                page,
                "Defines",
                COUNTED.stream()
                        .map(kind -> Text.count(count(kind), kind.toString()))
                        .collect(Collectors.joining(", ")));
        field(page, "Sections", largestSections());
        field(page, "Largest", largestRoutines());
        field(page, "Limits", nearestLimits());
        if (program.hasReferences()) {
            references(page);
        } else {
            field(page, "References", "none: " + program.evidence().description());
            field(page, "", "Calls, unused code, inheritance and the object tree need it.");
        }
        return page.blank()
                .line("More: i6-analyze unused|calls|why|classes|objects|size|diff|coverage|profile|report, or --help")
                .toString();
    }

    private void references(Page page) {
        CallGraph calls = CallGraph.of(program);
        field(page, "References", program.evidence().description());
        field(
                page,
                "Calls",
                Stream.of(Use.CALL, Use.MESSAGE, Use.DISPATCH, Use.ADDRESS)
                        .map(use -> Text.count(
                                calls.where(edge -> edge.use() == use).edges().size(), use + " edge"))
                        .collect(Collectors.joining(", ")));
        field(page, "Recursion", Text.count(calls.recursion().size(), "cycle"));
        List<Symbol> unused = usage.unused();
        field(page, "Unused", UnusedView.total(usage, unused));
        for (Origin origin : Origin.values()) {
            List<Symbol> part = unused.stream()
                    .filter(symbol -> symbol.place().origin() == origin)
                    .toList();
            if (!part.isEmpty()) {
                field(page, "  " + origin, UnusedView.total(usage, part));
            }
        }
    }

    private long count(Kind kind) {
        return debug.count(kind);
    }

    private String largestSections() {
        return new Sizes(program)
                .bySection().entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(LARGEST_SHOWN)
                        .map(entry -> entry.getKey() + " " + Text.percent(entry.getValue(), debug.storyBytes()))
                        .collect(Collectors.joining(", "));
    }

    private String largestRoutines() {
        return debug.symbols(Kind.ROUTINE).stream()
                .sorted(Comparator.comparingLong(program::bytesInStory).reversed())
                .limit(LARGEST_SHOWN)
                .map(routine -> routine.name() + " (" + Text.count(program.bytes(routine), "byte") + ")")
                .collect(Collectors.joining(", "));
    }

    private String nearestLimits() {
        return Limit.of(debug).stream()
                .sorted(Comparator.comparingDouble(limit -> -(double) limit.used() / limit.limit()))
                .limit(2)
                .map(limit -> limit.name() + " " + Text.number(limit.used()) + " of " + Text.number(limit.limit()))
                .collect(Collectors.joining(", "));
    }

    private static void field(Page page, String label, String value) {
        page.line(String.format("%-12s%s", label, value));
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object()
                .put("file", debug.path().toString())
                .put("compiler", debug.creator())
                .put("machine", debug.machine().toString())
                .put("bytes", debug.storyBytes())
                .put("references", program.evidence().source().name().toLowerCase(Locale.ROOT))
                .put("note", program.evidence().description());
        ObjectNode counts = json.putObject("counts");
        COUNTED.forEach(kind -> counts.put(kind.toString(), count(kind)));
        if (program.hasReferences()) {
            List<Symbol> unused = usage.unused();
            json.put("unusedCount", unused.size())
                    .put("unusedBytes", unused.stream().mapToLong(usage::saving).sum());
        }
        return json;
    }
}
