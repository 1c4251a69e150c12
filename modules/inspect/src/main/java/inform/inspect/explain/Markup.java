package inform.inspect.explain;

import inform.inspect.text.Row;
import inform.inspect.text.Words;
import inform.source.SourceMap;
import java.util.List;

/** Builds the HTML of one pane. Its rows carry their source line, by which the page's script links the panes. */
final class Markup {
    private final SourceSpan span;
    private final StringBuilder html = new StringBuilder();

    Markup(SourceSpan span) {
        this.span = span;
    }

    /** Users' text must stay text. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element that holds only text. */
    static String element(String tag, String style, String text) {
        return "<" + tag + " class=\"" + style + "\">" + escape(text) + "</" + tag + ">";
    }

    Markup append(String markup) {
        html.append(markup);
        return this;
    }

    Markup note(String text) {
        return append(element("p", "note", text));
    }

    Markup rows(List<Row> rows) {
        rows.forEach(row -> row(row, ""));
        return this;
    }

    void row(Row row, String style) {
        at(row.position(), style, code(row.indent(), row.text()));
    }

    /** Indenting is left to the style sheet, so that wrapped text stays below its beginning. */
    static String code(int indent, String text) {
        return "<span class=\"indent\" style=\"--steps:" + indent + "\"></span>" + element("span", "text", text);
    }

    /** Adds a row for code at this position, which inlining may have brought from another routine. */
    void at(int position, String style, String content) {
        int line = span.lineOf(position);
        if (line == SourceSpan.OUTSIDE && position != SourceMap.NOWHERE) {
            String title = "From " + Words.place(position, span.sources());
            html.append("<div class=\"row foreign " + style + "\" title=\"" + escape(title) + "\">");
            html.append(element("span", "line", "*")).append(content).append("</div>\n");
        } else {
            onLine(line, style, content);
        }
    }

    void onLine(int line, String style, String content) {
        boolean linked = line != SourceSpan.OUTSIDE;
        html.append("<div class=\"row " + style + (linked ? "\" data-line=\"" + line : "") + "\">");
        html.append(element("span", "line", linked ? Integer.toString(line) : ""));
        html.append(content).append("</div>\n");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
