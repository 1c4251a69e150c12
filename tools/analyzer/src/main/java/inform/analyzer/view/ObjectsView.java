package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Hierarchy;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.model.Kind;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Optional;

/** The containment tree when play begins. */
public final class ObjectsView implements Answer {
    private static final int LARGE_FAMILY = 20;

    private final Program program;
    private final Hierarchy tree;

    public ObjectsView(Program program) {
        this.program = program;
        this.tree = Hierarchy.containment(program);
    }

    @Override
    public String text() {
        Page page = new Page();
        for (Hierarchy.Row row : tree.outline(Kind.OBJECT)) {
            List<String> classes = program.facts(row.symbol()).classes().stream()
                    .map(Symbol::name)
                    .toList();
            page.line("  ".repeat(row.depth()) + program.title(row.symbol())
                    + (classes.isEmpty() ? "" : "  [" + String.join(", ", classes) + "]") + "  "
                    + row.symbol().place());
        }
        return page.blank()
                .line(Text.count(tree.members().size(), "object") + ".")
                .toString();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("objects");
        for (Symbol object : tree.members()) {
            ObjectFacts facts = program.facts(object);
            Symbol parent = facts.parent();
            ObjectNode entry = Json.symbol(program, object)
                    .put("shortName", facts.shortName())
                    .put("parent", parent == null ? null : parent.name());
            entry.set("children", Json.names(tree.children(object)));
            entry.set("classes", Json.names(facts.classes()));
            list.add(entry);
        }
        return json;
    }

    /** A picture of the tree is about what holds what, so it keeps the largest families, and keeps them whole. */
    private Diagram.Weight weightOf(Symbol object) {
        Symbol holder = tree.parents(object).stream().findFirst().orElse(object);
        String fold = program.facts(object).classes().stream()
                .findFirst()
                .map(type -> "class " + type.name())
                .orElse(object.place().fileName());
        int held = tree.children(object).size();
        long amount = 1L << 2 * Math.min(tree.children(holder).size(), LARGE_FAMILY);
        return new Diagram.Weight(amount, held == 0 ? "" : "holds " + held, fold);
    }

    @Override
    public Optional<Diagram> diagram() {
        Diagram diagram = new Diagram();
        tree.members()
                .forEach(object -> diagram.addNode(
                        object, program.title(object), object.kind().toString(), "", weightOf(object)));
        tree.members()
                .forEach(object -> tree.children(object)
                        .forEach(child -> diagram.addArrow(object, child, "contains", Diagram.Stroke.SOLID)));
        return Optional.of(diagram);
    }
}
