package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.text.Body;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.lsp.text.Sketch;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place where a word is being typed. To learn what belongs there, the directive is sketched again as far as that
 * place, with a word that means nothing in it.
 */
final class Slot {
    private static final String STAND_IN = "word__";

    private final Document document;
    private final Span typed;
    private final Sketch trial;
    private final int token;

    Slot(Document document, int offset) {
        byte[] bytes = document.source().bytes();
        int start = offset;
        while (start > 0 && (Character.isLetterOrDigit(bytes[start - 1]) || bytes[start - 1] == '_')) {
            start--;
        }
        this.document = document;
        this.typed = document.span(start, offset);
        String text = document.text(directiveStart(start), start) + STAND_IN;
        this.trial = Document.typed(document.path(), document.uri(), null, text).sketch();
        this.token = trial.tokens().count() - 1;
    }

    private int directiveStart(int offset) {
        Tokens tokens = document.tokens();
        int before = tokens.atOrBefore(offset - 1);
        while (before >= 0 && document.sketch().directiveAt(before) == null) {
            before--;
        }
        Part directive = document.sketch().directiveAt(before);
        // The later constants of a list are parts of their own, but make no sense without the first.
        while (directive != null
                && tokens.is(directive.first() - 1, TokenKind.COMMA)
                && directive.kind() == Part.Kind.CONSTANT) {
            directive = document.sketch().directiveAt(directive.first() - 2);
        }
        return directive == null ? 0 : tokens.start(directive.first());
    }

    /** As much of the word as there is before the cursor. */
    Span typed() {
        return typed;
    }

    /** The kind of token that the word is part of; {@code END} in a comment. */
    TokenKind kind() {
        Tokens tokens = trial.tokens();
        boolean isInUnclosedWord = tokens.is(token - 1, TokenKind.QUOTED)
                && tokens.span(token - 1).text().length() == 1;
        return tokens.end(token) < tokens.document().length()
                ? TokenKind.END
                : isInUnclosedWord ? TokenKind.QUOTED : tokens.kind(token);
    }

    Role role() {
        return trial.role(token);
    }

    TokenKind before() {
        return trial.tokens().kind(token - 1);
    }

    /** In a string, what comes between the quote and the cursor. */
    String stringSoFar() {
        String text = trial.tokens().inner(token).text();
        return text.substring(0, text.length() - STAND_IN.length()) + typed.text();
    }

    boolean isIn(Part.Kind kind) {
        Part part = trial.partAt(token);
        return part != null && part.kind() == kind;
    }

    /** The property whose routine this is; or "". */
    String method() {
        Part part = trial.partAt(token);
        return part != null && part.kind() == Part.Kind.METHOD ? trial.tokens().word(part.name()) : "";
    }

    boolean isInRoutine() {
        return trial.bodyAt(token) != null;
    }

    List<String> locals() {
        Body body = trial.bodyAt(token);
        return body == null
                ? List.of()
                : body.locals().stream().map(trial.tokens()::word).toList();
    }

    /** They may be defined further on, so the whole document is asked. */
    List<String> labels() {
        Body body = document.sketch().bodyAt(document.tokens().atOrBefore(typed.start() - 1));
        return body == null
                ? List.of()
                : body.labels().stream().map(document.tokens()::word).toList();
    }

    /** In {@code lamp.word}, the {@code lamp}. */
    @Nullable
    String receiver() {
        return trial.tokens().is(token - 2, TokenKind.WORD) && before() == TokenKind.DOT
                ? trial.tokens().word(token - 2)
                : null;
    }
}
