package inform.analyzer.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.format.Json;
import inform.analyzer.model.Origin;
import inform.analyzer.play.CallTree;
import inform.analyzer.play.Costs;
import inform.analyzer.play.Coverage;
import inform.analyzer.play.SourceFinder;
import inform.analyzer.view.CoverageView;
import inform.analyzer.view.ProfileView;
import inform.profile.Profile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What profiles add to the HTML report: coverage with the source, costs, and the tree of calls. */
final class PlayData {
    /** A flame graph cannot show a call with less than this share of the instructions. */
    private static final double NARROWEST_FLAME = 0.0002;

    private final Coverage coverage;
    private final Costs costs;

    PlayData(Coverage coverage) {
        this.coverage = coverage;
        this.costs = new Costs(coverage.plays(), place -> true);
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        json.set("coverage", new CoverageView(coverage, CoverageView.Detail.FILE, Integer.MAX_VALUE).json());
        json.set("costs", new ProfileView(costs, ProfileView.Order.OWN, Integer.MAX_VALUE, true).json());
        ObjectNode sources = json.putObject("sources");
        for (Coverage.File file : coverage.files()) {
            Path path = file.source().path();
            if (path != null) {
                SourceFinder.lines(path).forEach(sources.putArray(file.source().name())::add);
            }
        }
        addFlames(json.putArray("flames"));
        addCalls(json.putArray("calls"));
        return json;
    }

    /** Each is its parent's index or -1, a name and a count. A flat list, since chains can be very deep. */
    private void addFlames(ArrayNode flames) {
        record Visit(int node, int parent) {}
        CallTree tree = costs.tree();
        Deque<Visit> pending = new ArrayDeque<>();
        tree.childrenOf(Profile.Stack.NO_PARENT).forEach(node -> pending.add(new Visit(node, -1)));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            long total = tree.totalOf(visit.node());
            if (total > 0 && total >= NARROWEST_FLAME * costs.instructions()) {
                tree.childrenOf(visit.node()).forEach(child -> pending.add(new Visit(child, flames.size())));
                flames.addArray()
                        .add(visit.parent())
                        .add(tree.name(visit.node()))
                        .add(total);
            }
        }
    }

    /** Each call as it was made, and also straight through the veneer, which the page hides at first. */
    private void addCalls(ArrayNode calls) {
        Set<String> written = costs.routines().stream()
                .filter(routine -> routine.place().origin() != Origin.VENEER)
                .map(Costs.Routine::name)
                .collect(Collectors.toSet());
        Stream<CallTree.Edge> withVeneer = costs.tree().edges(name -> true).stream()
                .filter(edge -> !written.contains(edge.from()) || !written.contains(edge.to()));
        Stream.concat(costs.tree().edges(written::contains).stream(), withVeneer)
                .forEach(
                        edge -> calls.addArray().add(edge.from()).add(edge.to()).add(edge.instructions()));
    }
}
