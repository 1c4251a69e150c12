package inform.lsp.feature;

import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import org.jspecify.annotations.Nullable;

/** The place that a request asks about, and what is known of its game. */
public record Cursor(Reading reading, Document document, int offset) {
    @Nullable
    Occurrence occurrence() {
        return new Resolver(reading, document).at(offset);
    }

    /** The token that it is in or beside, or -1. */
    int token() {
        return document.tokens().touching(offset);
    }

    /** The file that it names, if it is in an {@code Include}. */
    @Nullable
    Document includedFile() {
        Part part = document.sketch().directiveAt(token());
        return part != null && part.kind() == Part.Kind.INCLUDE
                ? reading.includes().named(document, part)
                : null;
    }
}
