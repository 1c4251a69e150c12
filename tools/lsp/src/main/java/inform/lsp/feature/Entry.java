package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.project.Reading;
import inform.lsp.text.Body;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** A part of a document, as it appears in a list or a tree. */
record Entry(Document document, Part part) {
    /** The property or directive at one of the compiler's positions. */
    static @Nullable Entry at(Reading reading, int position) {
        Span place = reading.placeOf(position);
        return place == null
                ? null
                : at(place.document(), place.document().tokens().atOrBefore(place.start()));
    }

    static @Nullable Entry at(Document document, int token) {
        Part part = document.sketch().partAt(token);
        return part == null ? null : new Entry(document, part);
    }

    /** Never blank, which the protocol forbids. */
    String name() {
        Tokens tokens = document.tokens();
        int last = part.kind() == Part.Kind.VERB ? Math.max(part.name(), part.headerEnd()) : part.name();
        return tokens.span(part.name(), last).text().replaceAll("\\s+", " ");
    }

    /** For a property, with its object's name in front. */
    String fullName() {
        Part owner = document.sketch().directiveAt(part.first());
        return owner == null || owner == part ? name() : new Entry(document, owner).name() + "." + name();
    }

    /** A routine's locals, an object's printed name, or the word {@code Extend}. */
    String detail() {
        Tokens tokens = document.tokens();
        int next = part.name() + 1;
        return switch (part.kind()) {
            case ROUTINE, METHOD -> {
                Body body = document.sketch().bodyOf(part);
                yield body == null
                        ? ""
                        : String.join(
                                " ", body.locals().stream().map(tokens::word).toList());
            }
            case OBJECT ->
                tokens.is(next, TokenKind.STRING) ? tokens.span(next).text().replaceAll("\\s+", " ") : "";
            case EXTEND -> tokens.word(part.first());
            default -> "";
        };
    }

    SymbolKind kind() {
        return Kinds.symbolKind(part.kind());
    }

    Range range() {
        return document.tokens().span(part.first(), part.last()).range();
    }

    Span nameSpan() {
        return document.tokens().span(part.name());
    }
}
