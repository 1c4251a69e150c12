package inform.lsp.feature;

import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.names.Search;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.text.Body;
import inform.lsp.text.Document;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Renames one name, or the three that make up an action, in every game that would be touched. */
public final class Rename {
    private final Project project;
    private final Occurrence chosen;

    /** The name itself; or an action, its routine and its constant. */
    private final List<Name> names;

    private final Map<Reading, List<Occurrence>> found;

    /**
     * Finds what would change.
     *
     * @throws Refusal if there is no name at the cursor, or it is not the author's
     */
    public Rename(Project project, Cursor cursor) {
        Occurrence here = cursor.occurrence();
        if (here == null || here.name().is(Name.Space.WORD)) {
            throw new Refusal(
                    here == null
                            ? "There is no name here to rename"
                            : "A dictionary word is what the player types: edit it by hand");
        }
        this.project = project;
        this.chosen = here;
        Name action =
                here.name().is(Name.Space.ACTION) ? here.name() : here.name().impliedAction();
        List<Name> family = action == null ? List.of(here.name()) : family(action);
        Map<Reading, List<Occurrence>> all = Search.inProject(project, cursor.reading(), family);
        boolean isAction = all.values().stream()
                .flatMap(List::stream)
                .anyMatch(each -> each.name().equals(action));
        this.names = isAction || action == null ? family : List.of(here.name());
        this.found = names == family ? all : Search.inProject(project, cursor.reading(), names);
        found.forEach(this::checkOwnership);
    }

    private static List<Name> family(Name action) {
        return List.of(action, action.handler(), action.symbol());
    }

    private void checkOwnership(Reading reading, List<Occurrence> occurrences) {
        if (chosen.name().routine() != null) {
            if (chosen.name().key().equals(ReservedNames.STACK_ARGUMENTS)) {
                throw new Refusal("This name is what tells the compiler to leave the arguments on the stack");
            }
            return;
        }
        for (Occurrence each : occurrences) {
            if (reading.includes().isLibrary(each.document())) {
                throw new Refusal(quoted(each) + " is a name of the library's: see " + placeOf(each));
            }
        }
        if (names.stream().anyMatch(name -> ReservedNames.holds(reading, name))) {
            throw new Refusal(quoted(chosen) + " is a name that the compiler gives a meaning to");
        }
    }

    public PrepareRenameResult prepare() {
        return new PrepareRenameResult(chosen.span().range(), chosen.span().text());
    }

    /**
     * Returns the edits.
     *
     * @throws Refusal if the new name is malformed or taken, or would change what the program means
     */
    public WorkspaceEdit to(String typed) {
        String spelling = stem(typed.strip());
        if (!spelling.matches("[A-Za-z_]\\w*")) {
            throw new Refusal("A name is made of unaccented letters, digits and '_', and does not begin with a digit");
        }
        Name first = names.get(0).respelt(spelling);
        if (!first.equals(names.get(0))) {
            List<Name> wanted = names.size() == 1 ? List.of(first) : family(first);
            found.forEach((reading, occurrences) -> wanted.forEach(name -> checkFree(reading, name, occurrences)));
        }
        Map<Document, SortedMap<Span, String>> changes = changes(spelling);
        found.keySet().forEach(reading -> RenameTrial.check(project, reading, changes));
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        changes.forEach((document, spans) -> {
            List<TextEdit> list = new ArrayList<>();
            spans.forEach((span, text) -> list.add(span.replacedBy(text)));
            edits.put(document.uri(), list);
        });
        return new WorkspaceEdit(edits);
    }

    /** At {@code TakeSub}, either {@code GrabSub} or {@code Grab} will do. */
    private String stem(String typed) {
        String suffix = suffixOf(chosen);
        boolean hasSuffix = typed.toLowerCase(Locale.ROOT).endsWith(suffix.toLowerCase(Locale.ROOT));
        return hasSuffix ? typed.substring(0, typed.length() - suffix.length()) : typed;
    }

    private String suffixOf(Occurrence occurrence) {
        return occurrence.span().text().substring(names.get(0).key().length());
    }

    private Map<Document, SortedMap<Span, String>> changes(String spelling) {
        Map<Document, SortedMap<Span, String>> changes = new LinkedHashMap<>();
        found.values().stream()
                .flatMap(List::stream)
                .forEach(each -> changes.computeIfAbsent(
                                each.document(), document -> new TreeMap<>(Comparator.comparingInt(Span::start)))
                        .put(each.span(), spelling + suffixOf(each)));
        return changes;
    }

    private void checkFree(Reading reading, Name wanted, List<Occurrence> renamed) {
        for (Occurrence other : Search.inGame(reading, wanted)) {
            throw new Refusal(quoted(other) + " is in use already: see " + placeOf(other));
        }
        if (ReservedNames.holds(reading, wanted)) {
            throw new Refusal("The compiler gives that name a meaning of its own");
        }
        renamed.forEach(each -> checkNotHidden(reading, wanted, each));
    }

    /** Within a routine, a local hides any global of its name. */
    private static void checkNotHidden(Reading reading, Name wanted, Occurrence renamed) {
        Body body = renamed.document().sketch().bodyAt(renamed.token());
        boolean isGlobal = wanted.is(Name.Space.GLOBAL) && renamed.name().is(Name.Space.GLOBAL);
        if (body == null || !isGlobal && renamed.role() != Role.NEW_LOCAL) {
            return;
        }
        Resolver resolver = new Resolver(reading, renamed.document());
        for (int token = body.first(); token <= body.last(); token++) {
            Occurrence other = renamed.tokens().word(token).equalsIgnoreCase(wanted.key()) ? resolver.of(token) : null;
            if (other != null
                    && renamed.role() != Role.NEW_NAME
                    && other.role() != Role.NEW_NAME
                    && other.name().is(isGlobal ? Name.Space.LOCAL : Name.Space.GLOBAL)) {
                throw new Refusal(
                        "A local would hide a global, as both would be " + quoted(other) + ": see " + placeOf(other));
            }
        }
    }

    private static String quoted(Occurrence occurrence) {
        return '"' + occurrence.span().text() + '"';
    }

    private static String placeOf(Occurrence occurrence) {
        return occurrence.document().name() + ", line " + (occurrence.tokens().line(occurrence.token()) + 1);
    }
}
