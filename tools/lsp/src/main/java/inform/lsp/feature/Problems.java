package inform.lsp.feature;

import inform.lsp.project.Build;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Span;
import inform.lsp.text.TokenReader;
import inform.source.Diagnostic;
import inform.source.Location;
import inform.source.Problem;
import inform.source.Severity;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.jspecify.annotations.Nullable;

/** The compiler's diagnostics for one game, each with the range that it concerns. */
public final class Problems {
    private static final Set<Problem> FADED =
            EnumSet.of(Problem.UNUSED_NAME, Problem.UNUSED_LOCAL, Problem.UNREACHABLE_CODE, Problem.UNREACHED_ROUTINE);

    /** These do not depend on what has been declared, so they hold in a file that is read by itself. */
    private static final Set<Problem> LEXICAL =
            EnumSet.of(Problem.UNCLOSED_QUOTE, Problem.BAD_CHARACTER, Problem.BAD_ESCAPE, Problem.MIXED_ENCODING);

    /** A diagnostic as the compiler gave it, and as the editor gets it. */
    record Placed(Diagnostic original, Span span, org.eclipse.lsp4j.Diagnostic shown) {}

    private final Reading reading;
    private final Map<Document, TokenReader> readers = new HashMap<>();

    Problems(Reading reading) {
        this.reading = reading;
    }

    public static Map<Document, List<org.eclipse.lsp4j.Diagnostic>> of(Reading reading) {
        Map<Document, List<org.eclipse.lsp4j.Diagnostic>> found = new LinkedHashMap<>();
        for (Placed each : new Problems(reading).placed()) {
            found.computeIfAbsent(each.span().document(), first -> new ArrayList<>())
                    .add(each.shown());
        }
        for (Span routine : DeadCode.routines(reading)) {
            org.eclipse.lsp4j.Diagnostic hint =
                    remark(routine, "Nothing that runs can call this routine", DiagnosticSeverity.Hint);
            hint.setTags(List.of(DiagnosticTag.Unnecessary));
            found.computeIfAbsent(routine.document(), first -> new ArrayList<>())
                    .add(hint);
        }
        Document main = reading.mainDocument();
        if (main != null && reading.game().isFragment()) {
            String message = "No game in the project includes this file, so its code is not checked";
            found.computeIfAbsent(main, first -> new ArrayList<>())
                    .add(remark(main.span(0, main.lineEnd(0)), message, DiagnosticSeverity.Information));
        }
        return found;
    }

    List<Placed> placed() {
        Build build = reading.game().build();
        List<Diagnostic> all = new ArrayList<>(reading.diagnostics());
        if (build.reading() == reading) {
            all.addAll(build.diagnostics());
        }
        return all.stream()
                .filter(each -> !reading.game().isFragment() || LEXICAL.contains(each.problem()))
                .map(this::place)
                .filter(Objects::nonNull)
                .toList();
    }

    /** One that concerns no place, such as a bad option, is shown at the top of the main file. */
    private @Nullable Placed place(Diagnostic original) {
        Span span = spanOf(original.location(), original.problem());
        Document main = reading.mainDocument();
        if (span == null) {
            if (main == null) {
                return null;
            }
            span = main.span(0, main.lineEnd(0));
        }
        StringBuilder message = new StringBuilder(original.message());
        List<DiagnosticRelatedInformation> related = new ArrayList<>();
        for (Diagnostic.Remark note : original.notes()) {
            Span other = spanOf(note.location(), Problem.SYNTAX);
            if (other == null) {
                message.append('\n').append(note.text());
            } else {
                related.add(new DiagnosticRelatedInformation(other.location(), note.text()));
            }
        }
        DiagnosticSeverity severity =
                original.severity() == Severity.WARNING ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        org.eclipse.lsp4j.Diagnostic shown = remark(span, message.toString(), severity);
        shown.setCode(original.problem().id());
        shown.setRelatedInformation(related.isEmpty() ? null : related);
        shown.setTags(FADED.contains(original.problem()) ? List.of(DiagnosticTag.Unnecessary) : null);
        return new Placed(original, span, shown);
    }

    private @Nullable Span spanOf(@Nullable Location place, Problem problem) {
        Document document = place == null ? null : reading.documentOf(place.file());
        if (place == null || document == null) {
            return null;
        }
        int offset = Math.min(place.offset(), document.length());
        TokenReader reader = readers.computeIfAbsent(document, TokenReader::new);
        byte first = document.source().bytes()[offset];
        if (problem == Problem.UNREACHABLE_CODE) {
            return DeadCode.statements(document, reader, offset);
        } else if (first == '!' || !place.file().isProgram() || problem == Problem.UNCLOSED_QUOTE) {
            return document.span(offset, document.source().lineEnd(offset));
        } else if (first == '"') {
            // It may be a closing quote, which only reading from the top can tell.
            return document.tokens().span(document.tokens().atOrBefore(offset));
        }
        return reader.spanAt(offset);
    }

    private static org.eclipse.lsp4j.Diagnostic remark(Span span, String message, DiagnosticSeverity severity) {
        return new org.eclipse.lsp4j.Diagnostic(span.range(), message, severity, "i6");
    }
}
