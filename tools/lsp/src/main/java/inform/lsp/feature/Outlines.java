package inform.lsp.feature;

import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.model.GameObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Lists declarations: those of a file as a tree, and those of the project by name. */
public final class Outlines {
    private static final int MOST_FOUND = 250;

    /** Writing a tree as JSON takes a stack as deep as the tree. */
    private static final int DEEPEST = 50;

    private record Node(DocumentSymbol symbol, int depth) {}

    private Outlines() {}

    /** Each object holds its properties, and then the objects of this file that start inside it. */
    public static List<DocumentSymbol> of(Reading reading, Document document) {
        Map<Integer, GameObject> objects = new HashMap<>();
        reading.program().world().objects().forEach(object -> objects.putIfAbsent(object.position(), object));
        Map<GameObject, Node> nodes = new HashMap<>();
        List<DocumentSymbol> top = new ArrayList<>();
        List<DocumentSymbol> branch = new ArrayList<>();
        for (Part part : document.sketch().parts()) {
            if (!part.kind().isDeclaration()) {
                continue;
            }
            DocumentSymbol symbol = symbol(new Entry(document, part));
            GameObject object =
                    objects.get(reading.positionOf(document, document.tokens().start(part.first())));
            Node parent = object == null ? null : nodes.get(object.parent());
            boolean nests = parent != null && parent.depth() < DEEPEST;
            (parent != null && nests ? parent.symbol().getChildren() : top).add(symbol);
            if (object != null && part.kind() == Part.Kind.OBJECT) {
                nodes.put(object, new Node(symbol, parent != null && nests ? parent.depth() + 1 : 0));
            }
            extend(branch, parent != null && nests ? parent.depth() : -1, symbol);
        }
        return top;
    }

    /** Editors find the symbol at the cursor by ranges, so an object's range takes in the children that follow it. */
    private static void extend(List<DocumentSymbol> branch, int parentDepth, DocumentSymbol added) {
        List<DocumentSymbol> siblings = parentDepth >= 0 && parentDepth < branch.size()
                ? branch.get(parentDepth).getChildren()
                : List.of();
        boolean follows = !siblings.isEmpty() && siblings.get(siblings.size() - 1) == added;
        branch.subList(follows ? parentDepth + 1 : 0, branch.size()).clear();
        branch.forEach(ancestor -> ancestor.getRange().setEnd(added.getRange().getEnd()));
        if (follows || parentDepth < 0) {
            branch.add(added);
        }
    }

    private static DocumentSymbol symbol(Entry entry) {
        List<DocumentSymbol> children = new ArrayList<>();
        entry.part().parts().forEach(property -> children.add(symbol(new Entry(entry.document(), property))));
        return new DocumentSymbol(
                entry.name(), entry.kind(), entry.range(), entry.nameSpan().range(), entry.detail(), children);
    }

    /** The best matches, a game's own before the library's. */
    public static List<WorkspaceSymbol> matching(List<Reading> readings, String query) {
        Set<Document> documents = new LinkedHashSet<>();
        for (boolean library : new boolean[] {false, true}) {
            for (Reading reading : readings) {
                reading.includes().all().stream()
                        .filter(document -> reading.includes().isLibrary(document) == library)
                        .forEach(documents::add);
            }
        }
        record Found(Entry entry, Match match) {}
        List<Found> found = new ArrayList<>();
        for (Document document : documents) {
            for (Part part : document.sketch().parts()) {
                Entry entry = new Entry(document, part);
                String word = document.tokens().word(part.name());
                Match match = Match.of(query, word.isEmpty() ? entry.name().substring(1) : word);
                if (part.kind().isDeclaration() && match != Match.NONE) {
                    found.add(new Found(entry, match));
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(Found::match))
                .limit(MOST_FOUND)
                .map(Found::entry)
                .map(entry -> new WorkspaceSymbol(
                        entry.name(),
                        entry.kind(),
                        Either.forLeft(entry.nameSpan().location())))
                .toList();
    }
}
