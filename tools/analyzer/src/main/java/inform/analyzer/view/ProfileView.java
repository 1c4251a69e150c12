package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Format;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.play.Costs;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the instructions of some plays went.
 *
 * @param top how many rows each ranking shows
 * @param withVeneer whether a picture shows the veneer's routines
 */
public record ProfileView(Costs costs, Order order, int top, boolean withVeneer) implements Answer {
    /** What the routines are ranked by. */
    public enum Order {
        OWN,
        TOTAL,
        CALLS;

        long of(Costs.Routine routine) {
            return this == OWN ? routine.own() : this == TOTAL ? routine.total() : routine.calls();
        }
    }

    /** An edge is drawn bold if one instruction in so many ran under it. */
    private static final int HOT_EDGE = 10;

    @Override
    public String text() {
        TextTable routines = new TextTable(">Own", ">Share", ">Total", ">Share", ">Calls", "Routine", "Place");
        routines()
                .forEach(each -> routines.add(
                        each.own(),
                        share(each.own()),
                        each.total(),
                        share(each.total()),
                        each.calls(),
                        each.name(),
                        where(each.place(), each.original())));
        TextTable lines = new TextTable(">Own", ">Share", ">Count", "Routine", "Line");
        costs.lines().stream()
                .limit(top)
                .forEach(each -> lines.add(
                        each.instructions(),
                        share(each.instructions()),
                        each.count(),
                        each.routine(),
                        where(each.place(), each.original())));
        TextTable commands = new TextTable(">Most", ">Mean", ">Times", "Command");
        costs.commands().stream()
                .limit(top)
                .forEach(each ->
                        commands.add(each.most(), each.instructions() / each.times(), each.times(), each.text()));
        return new Page()
                .line(Text.count(costs.instructions(), "instruction") + " in "
                        + Text.count(costs.plays().count(), "play") + ".")
                .blank()
                .table(routines)
                .blank()
                .table(lines)
                .blank()
                .table(commands)
                .toString();
    }

    private List<Costs.Routine> routines() {
        return costs.routines().stream()
                .sorted(Comparator.comparingLong(routine -> -order.of(routine)))
                .limit(top)
                .toList();
    }

    private String share(long instructions) {
        return Text.percent(instructions, costs.instructions());
    }

    private static String where(Place place, @Nullable Place original) {
        return place + (original == null ? "" : ", from " + original);
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object().put("plays", costs.plays().count()).put("instructions", costs.instructions());
        ArrayNode routines = json.putArray("routines");
        routines()
                .forEach(each -> routines.add(json(each.place(), each.original())
                        .put("name", each.name())
                        .put("calls", each.calls())
                        .put("own", each.own())
                        .put("total", each.total())));
        ArrayNode lines = json.putArray("lines");
        costs.lines().stream()
                .limit(top)
                .forEach(each -> lines.add(json(each.place(), each.original())
                        .put("routine", each.routine())
                        .put("count", each.count())
                        .put("own", each.instructions())));
        ArrayNode commands = json.putArray("commands");
        costs.commands().stream()
                .limit(top)
                .forEach(each -> commands.addObject()
                        .put("text", each.text())
                        .put("times", each.times())
                        .put("most", each.most())
                        .put("total", each.instructions()));
        return json;
    }

    private static ObjectNode json(Place place, @Nullable Place original) {
        return Json.place(place).set("original", original == null ? null : Json.place(original));
    }

    @Override
    public Optional<String> export(Format format) {
        return format == Format.FOLDED ? Optional.of(costs.tree().folded()) : Optional.empty();
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(diagramOf(costs.routines()));
    }

    @Override
    public Optional<Diagram> picture() {
        Diagram diagram = diagramOf(costs.routines().stream()
                .filter(routine -> withVeneer || routine.place().origin() != Origin.VENEER)
                .toList());
        if (!withVeneer) {
            diagram.addNote("Calls are drawn straight through the veneer; --veneer draws it.");
        }
        return Optional.of(diagram);
    }

    /** The calls that were really made, the costliest first. */
    private Diagram diagramOf(List<Costs.Routine> shown) {
        Diagram diagram = new Diagram();
        Set<String> names = new HashSet<>();
        for (Costs.Routine routine : shown) {
            String detail = share(routine.total()) + " in all, " + share(routine.own()) + " own, "
                    + Text.count(routine.calls(), "call");
            names.add(routine.name());
            diagram.addNode(
                    routine.name(),
                    routine.name(),
                    "routine",
                    "",
                    new Diagram.Weight(routine.total(), detail, routine.place().fileName()));
        }
        costs.tree().edges(names::contains).stream()
                .sorted(Comparator.comparingLong(edge -> -edge.instructions()))
                .forEach(edge -> {
                    boolean hot = edge.instructions() >= costs.instructions() / HOT_EDGE;
                    diagram.addArrow(
                            edge.from(),
                            edge.to(),
                            hot ? "call with a tenth of the instructions under it" : "call",
                            hot ? Diagram.Stroke.HEAVY : Diagram.Stroke.SOLID);
                });
        return diagram;
    }
}
