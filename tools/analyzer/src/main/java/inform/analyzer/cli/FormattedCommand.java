package inform.analyzer.cli;

import inform.analyzer.format.Answer;
import inform.analyzer.format.Format;
import inform.analyzer.model.AnalysisException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose answer comes in several formats. */
abstract class FormattedCommand extends Subcommand {
    static final String TOP = "Rows in each list; 0 for all. Text shows 20, and JSON all.";

    static final String VENEER = "Draw the veneer's routines too. A picture leaves them out.";

    private static final int SCREENFUL = 20;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description =
                    "text (the default) or json; for a graph also dot, mermaid, graphml or svg; for coverage, lcov; for profile, folded.")
    private Format format = Format.TEXT;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Nodes in a graph; 0 for all. SVG has the weightiest 80, and other formats all.")
    private @Nullable Integer nodes;

    Format format() {
        return format;
    }

    int write(Answer answer) {
        if (nodes != null && nodes < 0) {
            throw new AnalysisException("--nodes cannot be negative");
        }
        return write(format.render(answer, nodes, this::note));
    }

    /** How many rows a ranking shows: as asked, or else a screenful for people and all for programs. */
    int rows(@Nullable Integer asked) {
        if (asked != null && asked < 0) {
            throw new AnalysisException("--top cannot be negative");
        }
        int rows = asked != null ? asked : format == Format.TEXT ? SCREENFUL : 0;
        return rows == 0 ? Integer.MAX_VALUE : rows;
    }
}
