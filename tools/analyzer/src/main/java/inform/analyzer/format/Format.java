package inform.analyzer.format;

import inform.analyzer.model.AnalysisException;
import java.util.Locale;

/** The output formats. */
public enum Format {
    TEXT,
    JSON,
    DOT,
    MERMAID,
    GRAPHML,
    SVG;

    public String render(Answer answer) {
        return switch (this) {
            case TEXT -> answer.text();
            case JSON -> Json.write(answer.json());
            case DOT -> Dot.write(diagram(answer));
            case MERMAID -> Mermaid.write(diagram(answer));
            case GRAPHML -> GraphMl.write(diagram(answer));
            case SVG -> Graphviz.svg(Dot.write(diagram(answer)));
        };
    }

    private Diagram diagram(Answer answer) {
        return answer.diagram()
                .orElseThrow(() -> new AnalysisException(
                        "this report is not a graph, so it has no " + this + " form; use --format text or json"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
