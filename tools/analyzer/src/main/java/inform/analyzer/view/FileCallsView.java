package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.CallGraph;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.TextTable;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A call graph with each file as one node. */
public final class FileCallsView implements Answer {
    private record FilePair(String from, String to) {}

    private final Map<FilePair, Long> counts;

    private final String remark;

    /** @param remark why there are no edges, or nothing */
    public FileCallsView(CallGraph calls, String remark) {
        this.remark = remark;
        counts = calls.edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> new FilePair(
                                edge.from().place().file(), edge.to().place().file()),
                        () -> new TreeMap<>(Comparator.comparing(FilePair::from).thenComparing(FilePair::to)),
                        Collectors.counting()));
    }

    @Override
    public String text() {
        TextTable table = new TextTable(">Edges", "From", "To");
        counts.forEach((pair, count) -> table.add(count, pair.from(), pair.to()));
        Page page = new Page().table(table);
 return (remark.isEmpty() ? page : page.blank().line(remark)).toString();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode edges = json.putArray("edges");
        counts.forEach((pair, count) ->
                edges.addObject().put("from", pair.from()).put("to", pair.to()).put("count", count));
        return json;
    }

    @Override
    public Optional<Diagram> diagram() {
        Diagram diagram = new Diagram();
        counts.forEach((pair, count) -> {
            diagram.addNode(pair.from(), pair.from(), "file", "", Diagram.Weight.NONE);
            diagram.addNode(pair.to(), pair.to(), "file", "", Diagram.Weight.NONE);
            diagram.addArrow(pair.from(), pair.to(), count.toString(), Diagram.Stroke.SOLID);
        });
        return Optional.of(diagram);
    }
}
