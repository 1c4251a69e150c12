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
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Place;
import java.util.Comparator;
import java.util.List;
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

    /** The edges inside a file are counted in its box, and the veneer, which every file calls, is left out. */
    @Override
    public Optional<Diagram> picture() {
        Diagram diagram = new Diagram();
        counts.forEach((pair, count) -> {
            if (!List.of(pair.from(), pair.to()).contains(Place.VENEER.file())) {
                for (String file : List.of(pair.from(), pair.to())) {
                    long inside = counts.getOrDefault(new FilePair(file, file), 0L);
                    Diagram.Weight weight = new Diagram.Weight(inside, Text.count(inside, "edge") + " inside", "");
                    diagram.addNode(file, Place.fileName(file), "file", "", weight);
                }
                if (!pair.from().equals(pair.to())) {
                    diagram.addArrow(pair.from(), pair.to(), count.toString(), Diagram.Stroke.SOLID);
                }
            }
        });
        diagram.addNote("The veneer is left out; text and JSON have it.");
        return Optional.of(diagram);
    }
}
