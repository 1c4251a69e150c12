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
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Optional;

/** Inheritance: each class under its superclasses, with its instances. */
public final class ClassesView implements Answer {
    private final Program program;
    private final Hierarchy hierarchy;
    private final boolean withInstances;

    public ClassesView(Program program, boolean withInstances) {
        this.program = program;
        this.hierarchy = Hierarchy.inheritance(program);
        this.withInstances = withInstances;
    }

    @Override
    public String text() {
        Page page = new Page();
        for (Hierarchy.Row row : hierarchy.outline(Kind.CLASS)) {
            Symbol symbol = row.symbol();
            String indent = "  ".repeat(row.depth());
            page.line(indent + "class " + symbol.name() + "  "
                    + (row.repeated() ? "(see above)" : symbol.place() + inheritance(symbol)));
            if (withInstances && !row.repeated()) {
                hierarchy
                        .children(symbol, Kind.OBJECT)
                        .forEach(object -> page.line(indent + "  - " + program.title(object) + inheritance(object)));
            }
        }
        return page.blank().line(Text.count(classes().size(), "class") + ".").toString();
    }

    private String inheritance(Symbol symbol) {
        List<String> names =
                hierarchy.parents(symbol).stream().map(Symbol::name).toList();
        return names.size() > 1 ? "  inherits from " + String.join(", ", names) : "";
    }

    private List<Symbol> classes() {
        return hierarchy.members().stream()
                .filter(member -> member.kind() == Kind.CLASS)
                .toList();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("classes");
        for (Symbol symbol : classes()) {
            ObjectNode entry = Json.symbol(program, symbol);
            entry.set("superclasses", Json.names(hierarchy.parents(symbol)));
            entry.set("subclasses", Json.names(hierarchy.children(symbol, Kind.CLASS)));
            if (withInstances) {
                entry.set("instances", Json.names(hierarchy.children(symbol, Kind.OBJECT)));
            }
            list.add(entry);
        }
        return json;
    }

    /** Classes come before any instance, and an instance that is left out is counted under its class. */
    private Diagram.Weight weightOf(Symbol symbol) {
        if (symbol.kind() == Kind.CLASS) {
            int instances = hierarchy.children(symbol, Kind.OBJECT).size();
            String detail = symbol.place() + ", " + Text.count(instances, "instance");
            return new Diagram.Weight(Integer.MAX_VALUE + (long) instances, detail, "class " + symbol.name());
        }
        String fold = hierarchy.parents(symbol).stream()
                .findFirst()
                .map(type -> "class " + type.name())
                .orElse("");
        return new Diagram.Weight(program.bytes(symbol), "", fold);
    }

    @Override
    public Optional<Diagram> diagram() {
        Diagram diagram = new Diagram();
        List<Symbol> shown = withInstances ? hierarchy.members() : classes();
        shown.forEach(symbol ->
                diagram.addNode(symbol, program.title(symbol), symbol.kind().toString(), "", weightOf(symbol)));
        for (Symbol symbol : shown) {
            boolean isClass = symbol.kind() == Kind.CLASS;
            hierarchy.parents(symbol).stream()
                    .filter(parent -> parent.kind() == Kind.CLASS)
                    .forEach(parent -> diagram.addArrow(
                            parent,
                            symbol,
                            isClass ? "subclass" : "instance",
                            isClass ? Diagram.Stroke.SOLID : Diagram.Stroke.DASHED));
        }
        return Optional.of(diagram);
    }
}
