package inform.lsp.names;

import inform.lexer.TokenKind;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * One appearance of a name.
 *
 * @param span the name alone, without {@code ##} or quotes
 * @param token the number of the token that holds it
 */
public record Occurrence(Name name, Span span, int token) {
    public Document document() {
        return span.document();
    }

    public Tokens tokens() {
        return document().tokens();
    }

    public Role role() {
        return document().sketch().role(token);
    }

    /** The property or directive that it is in. */
    public @Nullable Part part() {
        return document().sketch().partAt(token);
    }

    public boolean isIn(Part.Kind kind) {
        Part part = part();
        return part != null && part.kind() == kind;
    }

    /** Whether it declares its name, or is a verb that {@code Verb} introduces. */
    public boolean declares() {
        Part part = part();
        return role().declares() || part != null && part.kind() == Part.Kind.VERB && token <= part.headerEnd();
    }

    /** Whether it is the name of a property, where an object gives that a value. */
    public boolean givesProperty() {
        Part part = part();
        return part != null && part.name() == token && role() == Role.PROPERTY;
    }

    public boolean isCalled() {
        return tokens().is(token + 1, TokenKind.OPEN_PAREN) && !role().declares() && !givesProperty();
    }

    /** For a call, the number of its arguments. */
    public int argumentCount() {
        Tokens tokens = tokens();
        int count = tokens.is(token + 2, TokenKind.CLOSE_PAREN) ? 0 : 1;
        int depth = 1;
        for (int at = token + 2; depth > 0 && at < tokens.count(); at++) {
            depth += tokens.is(at, TokenKind.OPEN_PAREN) ? 1 : tokens.is(at, TokenKind.CLOSE_PAREN) ? -1 : 0;
            count += depth == 1 && tokens.is(at, TokenKind.COMMA) ? 1 : 0;
        }
        return count;
    }
}
