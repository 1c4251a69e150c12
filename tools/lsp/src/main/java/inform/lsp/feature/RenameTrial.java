package inform.lsp.feature;

import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Span;
import inform.model.NameIndex;
import inform.source.Diagnostic;
import inform.source.Severity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Has the compiler read a game as a rename would leave it. Inform reserves no words, so only the parser can say
 * whether a new name would be taken for something else in one of its places.
 */
final class RenameTrial {
    private RenameTrial() {}

    /**
     * Returns if every name would still refer to what it does now.
     *
     * @throws Refusal if not
     */
    static void check(Project project, Reading before, Map<Document, SortedMap<Span, String>> changes) {
        Map<Path, Document> texts = new HashMap<>();
        changes.forEach((document, spans) -> texts.put(document.path(), applied(document, spans)));
        Reading after = project.imagine(before, texts);
        List<Diagnostic> errors = errorsIn(after);
        if (errors.size() > errorsIn(before).size()) {
            throw new Refusal("With that name the game would not compile: "
                    + errors.get(0).message());
        } else if (errors.isEmpty() && !before.hasErrors() && !bindings(before).equals(bindings(after))) {
            throw new Refusal("In some of its places that name would mean something else: choose another");
        }
    }

    private static Document applied(Document document, SortedMap<Span, String> spans) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Span, String> change : spans.entrySet()) {
            text.append(document.text(copied, change.getKey().start())).append(change.getValue());
            copied = change.getKey().end();
        }
        text.append(document.text(copied, document.length()));
        return Document.typed(document.path(), document.uri(), null, text.toString());
    }

    private static List<Diagnostic> errorsIn(Reading reading) {
        return reading.diagnostics().stream()
                .filter(each -> each.problem().severity() != Severity.WARNING)
                .toList();
    }

    /** For each use of a name in turn, a number that only uses of the same thing share. */
    private static List<Integer> bindings(Reading reading) {
        Map<NameIndex.Referent, Integer> numbers = new HashMap<>();
        return reading.names().uses().stream()
                .map(use -> numbers.computeIfAbsent(use.referent(), first -> numbers.size()))
                .toList();
    }
}
