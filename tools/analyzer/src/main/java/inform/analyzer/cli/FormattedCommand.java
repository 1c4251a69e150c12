package inform.analyzer.cli;

import inform.analyzer.format.Answer;
import inform.analyzer.format.Format;
import inform.analyzer.model.AnalysisException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose answer comes in several formats. */
abstract class FormattedCommand extends Subcommand {
    static final String TOP = "Rows in each list; 0 for all. Text shows 20, and JSON all.";

    private static final int SCREENFUL = 20;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (the default) or json; for a graph also dot, mermaid, graphml or svg.")
    private Format format = Format.TEXT;

    int write(Answer answer) {
        return write(format.render(answer));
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
