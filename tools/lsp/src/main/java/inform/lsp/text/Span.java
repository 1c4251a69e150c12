package inform.lsp.text;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Part of a document, from one offset up to but not including another. */
public record Span(Document document, int start, int end) {
    public String text() {
        return document.text(start, end);
    }

    /** The end counts, since that is where a cursor stands when a name has been typed. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public Range range() {
        return new Range(document.positionOf(start), document.positionOf(end));
    }

    public Location location() {
        return new Location(document.uri(), range());
    }

    public TextEdit replacedBy(String text) {
        return new TextEdit(range(), text);
    }
}
