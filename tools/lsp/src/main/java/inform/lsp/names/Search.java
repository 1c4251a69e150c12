package inform.lsp.names;

import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Span;
import inform.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where names appear. */
public final class Search {
    private Search() {}

    /** In all the files of one game, inactive parts included. */
    public static List<Occurrence> inGame(Reading reading, Name name) {
        Name.Scope routine = name.routine();
        List<Occurrence> found = new ArrayList<>();
        for (Document document : routine != null
                ? Set.of(routine.document())
                : reading.includes().all()) {
            found.addAll(new Resolver(reading, document).find(name));
        }
        return found;
    }

    /**
     * In one game, and in each other that shares a file in which one of the names appears. Sharing the library does
     * not count, or a search for {@code player} would read every game in the project.
     */
    public static Map<Reading, List<Occurrence>> inProject(Project project, Reading start, List<Name> names) {
        Map<Reading, List<Occurrence>> found = new LinkedHashMap<>();
        Set<Document> asked = new HashSet<>();
        Deque<Reading> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Reading reading = waiting.remove();
            if (found.containsKey(reading)) {
                continue;
            }
            List<Occurrence> here = names.stream()
                    .flatMap(name -> inGame(reading, name).stream())
                    .toList();
            found.put(reading, here);
            if (here.stream().anyMatch(each -> reading.includes().isLibrary(each.document()))) {
                continue;
            }
            for (Occurrence each : here) {
                boolean isShared =
                        each.document() != reading.mainDocument() && each.name().routine() == null;
                if (isShared && !each.name().is(Name.Space.WORD) && asked.add(each.document())) {
                    waiting.addAll(project.sharing(each.document().path()));
                }
            }
        }
        return found;
    }

    /** The name that starts at one of the compiler's positions, or just inside the token there. */
    public static @Nullable Occurrence at(Reading reading, int position) {
        Span place = reading.placeOf(position);
        return place == null
                ? null
                : new Resolver(reading, place.document())
                        .of(place.document().tokens().atOrBefore(place.start()));
    }

    /** The declaration that is in force; failing that, the first in an inactive part. Null if there is none. */
    public static @Nullable Occurrence declarationOf(Reading reading, Name name) {
        Symbol symbol = name.is(Name.Space.GLOBAL) ? reading.symbol(name.key()) : null;
        return symbol != null
                ? at(reading, symbol.position())
                : inGame(reading, name).stream()
                        .filter(Occurrence::declares)
                        .findFirst()
                        .orElse(null);
    }
}
