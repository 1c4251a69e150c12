package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.names.Search;
import inform.lsp.project.Reading;
import inform.lsp.text.Body;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import inform.source.Diagnostic;
import inform.source.Problem;
import inform.source.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Turns the advice in one diagnostic into edits. */
public final class QuickFixes {
    private static final Pattern SUGGESTION = Pattern.compile("did you mean \"(.+)\"\\?");
    private static final Pattern EXPECTED = Pattern.compile("Expected (.*?)( after .*,)? but found .*", Pattern.DOTALL);

    private final Reading reading;
    private final Problems.Placed problem;
    private final Document document;
    private final Tokens tokens;
    private final int token;
    private final List<CodeAction> fixes = new ArrayList<>();

    private QuickFixes(Reading reading, Problems.Placed problem) {
        this.reading = reading;
        this.problem = problem;
        this.document = problem.span().document();
        this.tokens = document.tokens();
        this.token = tokens.atOrBefore(problem.span().start());
    }

    /** For the diagnostics on the lines of a selection, since some editors send no more than the cursor. */
    public static List<CodeAction> within(Reading reading, Span selection) {
        Document document = selection.document();
        int start = document.lineStart(document.lineOf(selection.start()));
        int end = document.lineEnd(document.lineOf(selection.end()));
        return new Problems(reading)
                .placed().stream()
                        .filter(each -> each.span().document() == document)
                        .filter(each -> each.span().start() <= end
                                && start <= each.span().end())
                        .flatMap(each -> new QuickFixes(reading, each).all().stream())
                        .toList();
    }

    private List<CodeAction> all() {
        Diagnostic original = problem.original();
        if (original.location() == null || token < 0) {
            return fixes;
        }
        original.notes().forEach(note -> follow(note.text()));
        Matcher expected = EXPECTED.matcher(original.message());
        if (expected.matches() && fixes.isEmpty()) {
            // The compiler points at the end of an unfinished line, and otherwise at what it did not expect.
            insertPunctuation(expected.group(1), expected.group(2) != null ? token : token - 1);
        } else if (original.problem() == Problem.MISSING_COMMA) {
            insertPunctuation("','", token - 1);
        } else if (original.problem() == Problem.UNUSED_LOCAL) {
            removeLocal();
        }
        if (original.problem().severity() == Severity.WARNING
                && tokens.start(token) <= problem.span().start()) {
            silence(original.problem().id());
        }
        return fixes;
    }

    private void follow(String advice) {
        Matcher suggestion = SUGGESTION.matcher(advice);
        String word = tokens.word(token);
        if (suggestion.matches()) {
            respell(suggestion.group(1));
        } else if (advice.contains("in lower case") && !word.isEmpty()) {
            respell(word.toLowerCase(Locale.ROOT));
        } else if (advice.contains("the ';' before this ended the object")
                && tokens.is(token - 1, TokenKind.SEMICOLON)) {
            add(
                    "Change the ';' before this to ','",
                    true,
                    tokens.span(token - 1).replacedBy(","));
        }
    }

    private void respell(String suggested) {
        Span wrong = tokens.inner(token);
        String right = suggested;
        if (problem.original().problem() == Problem.MISSING_FILE) {
            String name = wrong.text();
            String folder = name.substring(0, Math.max(name.lastIndexOf('/') + 1, name.startsWith(">") ? 1 : 0));
            right = folder + (name.endsWith(".h") ? suggested : suggested.replaceFirst("\\.h$", ""));
        }
        add("Change to \"" + right + '"', true, wrong.replacedBy(right));
    }

    private void insertPunctuation(String expected, int after) {
        for (String mark : List.of(";", ",")) {
            if (after >= 0 && expected.contains("'" + mark + "'")) {
                Span gap = document.span(tokens.end(after), tokens.end(after));
                add("Insert '" + mark + "'", fixes.isEmpty(), gap.replacedBy(mark));
            }
        }
    }

    /** Arguments go to locals by their order, so taking one out can change what the later ones receive. */
    private void removeLocal() {
        Body body = document.sketch().bodyAt(token);
        Part part = document.sketch().partAt(token);
        Resolver resolver = new Resolver(reading, document);
        Occurrence local = resolver.of(token);
        if (body == null
                || part == null
                || local == null
                || resolver.find(local.name()).size() > 1) {
            return;
        }
        int index = body.locals().indexOf(token);
        boolean isLast = index == body.locals().size() - 1;
        Occurrence routine = resolver.of(part.name());
        List<Occurrence> uses = isLast || routine == null ? List.of() : Search.inGame(reading, routine.name());
        if (uses.stream().anyMatch(use -> use.isCalled() && use.argumentCount() > index)) {
            return;
        }
        boolean isSafe = isLast
                || part.kind() == Part.Kind.ROUTINE && uses.stream().allMatch(use -> use.isCalled() || use.declares());
        boolean followsBlanks =
                document.text(tokens.end(token - 1), tokens.start(token)).isBlank();
        Span span = document.span(followsBlanks ? tokens.end(token - 1) : tokens.start(token), tokens.end(token));
        String title = "Remove \"" + tokens.word(token) + (isSafe ? "\"" : "\", which moves any arguments after it");
        add(title, isSafe, span.replacedBy(""));
    }

    private void silence(String id) {
        Part directive = document.sketch().directiveAt(token);
        if (directive == null) {
            return;
        }
        String lineBreak = document.lineBreak();
        int first = directive.first() - (tokens.is(directive.first() - 1, TokenKind.HASH) ? 1 : 0);
        int start = tokens.start(first);
        TextEdit off = document.span(start, start).replacedBy("!i6 warn " + id + " off" + lineBreak);
        int lineEnd = document.source().lineEnd(tokens.end(directive.last()));
        boolean endsLine = tokens.start(directive.last() + 1) >= lineEnd;
        int end = endsLine ? lineEnd : tokens.end(directive.last());
        TextEdit on =
                document.span(end, end).replacedBy(lineBreak + "!i6 warn " + id + " on" + (endsLine ? "" : lineBreak));
        add("Silence " + id + " here", false, off, on);
        add("Silence " + id + " from here to the end of the file", false, off);
    }

    private void add(String title, boolean preferred, TextEdit... edits) {
        CodeAction fix = new CodeAction(title);
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(problem.shown()));
        fix.setIsPreferred(preferred);
        fix.setEdit(new WorkspaceEdit(Map.of(document.uri(), List.of(edits))));
        fixes.add(fix);
    }
}
