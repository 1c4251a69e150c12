package inform.analyzer.format;

import inform.analyzer.model.AnalysisException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The output formats. */
public enum Format {
    TEXT,
    JSON,
    DOT,
    MERMAID,
    GRAPHML,
    SVG,
    LCOV,
    FOLDED;

    /** About as many nodes as a reader can take in. */
    private static final int READABLE_NODES = 80;

    /**
     * @param nodes how many nodes a graph may have, or 0 for all; if null, a picture has a readable number
     * @param notes is told what a graph leaves out
     */
    public String render(Answer answer, @Nullable Integer nodes, Consumer<String> notes) {
        return switch (this) {
            case TEXT -> answer.text();
            case JSON -> Json.write(answer.json());
            case DOT -> Dot.write(diagram(answer, nodes, notes));
            case MERMAID -> Mermaid.write(diagram(answer, nodes, notes));
            case GRAPHML -> GraphMl.write(diagram(answer, nodes, notes));
            case LCOV, FOLDED ->
                answer.export(this)
                        .orElseThrow(() -> new AnalysisException(
                                "only " + (this == LCOV ? "coverage" : "profile") + " has the " + this + " form"));
            case SVG -> Svg.write(diagram(answer, nodes == null ? READABLE_NODES : nodes, notes));
        };
    }

    private Diagram diagram(Answer answer, @Nullable Integer nodes, Consumer<String> notes) {
        int most = nodes == null ? 0 : nodes;
        Diagram diagram = (most == 0 ? answer.diagram() : answer.picture().map(whole -> whole.abridged(most)))
                .orElseThrow(() -> new AnalysisException(
                        "this report is not a graph, so it has no " + this + " form; use --format text or json"));
        diagram.notes().forEach(notes);
        return diagram;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
