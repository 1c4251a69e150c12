package inform.lsp.feature;

import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.names.Search;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;

/** Definitions, references and highlights. */
public final class Navigation {
    private Navigation() {}

    public static List<Location> definitions(Cursor cursor) {
        Document included = cursor.includedFile();
        Occurrence here = cursor.occurrence();
        if (included != null) {
            return List.of(included.span(0, 0).location());
        }
        return here == null ? List.of() : locations(definitions(cursor.reading(), here).stream());
    }

    private static List<Occurrence> definitions(Reading reading, Occurrence here) {
        Name name = here.name();
        if (name.is(Name.Space.WORD)) {
            List<Occurrence> uses = Search.inGame(reading, name);
            List<Occurrence> verbs = uses.stream().filter(Occurrence::declares).toList();
            return !verbs.isEmpty()
                    ? verbs
                    : uses.stream().filter(each -> each.isIn(Part.Kind.FIELD)).toList();
        }
        Occurrence inForce = Search.declarationOf(reading, name.is(Name.Space.ACTION) ? name.handler() : name);
        if (inForce != null && !inForce.equals(here) && !here.isIn(Part.Kind.REPLACE) && !here.declares()) {
            return List.of(inForce);
        }
        List<Occurrence> others = alternatives(reading, here);
        if (inForce != null && (others.isEmpty() || !inForce.equals(here))) {
            others.remove(inForce);
            others.add(0, inForce);
        }
        return others;
    }

    /** From a definition, the way leads on: to what it replaces or is replaced by, or to an action's grammar. */
    private static List<Occurrence> alternatives(Reading reading, Occurrence here) {
        List<Occurrence> others = new ArrayList<>(Search.inGame(reading, here.name()));
        others.removeIf(each -> !each.declares() || each.equals(here));
        Name action = here.name().impliedAction();
        if (others.isEmpty() && action != null) {
            Search.inGame(reading, action).stream()
                    .filter(each -> each.isIn(Part.Kind.VERB) || each.isIn(Part.Kind.EXTEND))
                    .forEach(others::add);
        }
        return others;
    }

    public static List<Location> references(Project project, Cursor cursor, boolean withDeclarations) {
        Occurrence here = cursor.occurrence();
        if (here == null) {
            return List.of();
        }
        Name action =
                here.name().is(Name.Space.ACTION) ? here.name() : here.name().impliedAction();
        List<Name> names = action == null ? List.of(here.name()) : List.of(action.handler(), action, action.symbol());
        return locations(Search.inProject(project, cursor.reading(), names).values().stream()
                .flatMap(List::stream)
                .filter(each -> withDeclarations || !each.declares()));
    }

    public static List<DocumentHighlight> highlights(Cursor cursor) {
        Occurrence here = cursor.occurrence();
        if (here == null) {
            return List.of();
        }
        return new Resolver(cursor.reading(), cursor.document())
                .find(here.name()).stream()
                        .map(each -> new DocumentHighlight(
                                each.span().range(),
                                each.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Text))
                        .toList();
    }

    private static List<Location> locations(Stream<Occurrence> occurrences) {
        return occurrences.map(Occurrence::span).distinct().map(Span::location).toList();
    }
}
