package inform.analyzer.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.Collection;

/** The JSON shapes that the reports share. */
public final class Json {
    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ObjectNode symbol(Program program, Symbol symbol) {
        ObjectNode node = object().put("kind", symbol.kind().toString()).put("name", symbol.name());
        return node.<ObjectNode>setAll(place(symbol.place())).put("bytes", program.bytes(symbol));
    }

    /** The veneer has no file or line. */
    public static ObjectNode place(Place place) {
        boolean nowhere = place.origin() == Origin.VENEER;
        return object().put("file", nowhere ? null : place.file())
                .put("line", nowhere ? null : place.line())
                .put("origin", place.origin().toString());
    }

    public static ObjectNode edge(Reference edge) {
        ObjectNode node = object().put("from", edge.from().name())
                .put("to", edge.to().name())
                .put("kind", edge.use().toString())
                .put("possible", edge.possible())
                .put("file", edge.lines().isEmpty() ? null : edge.from().place().file());
        edge.lines().forEach(node.putArray("lines")::add);
        return node;
    }

    public static ArrayNode names(Collection<Symbol> symbols) {
        ArrayNode names = JsonNodeFactory.instance.arrayNode();
        symbols.forEach(symbol -> names.add(symbol.name()));
        return names;
    }

    static String write(JsonNode node) {
        return node.toPrettyString() + "\n";
    }
}
