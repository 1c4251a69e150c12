package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.analysis.Suggestions;
import inform.analyzer.analysis.Usage;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that adds roots. */
final class KeepOption {
    @Option(
            names = "--keep",
            paramLabel = "NAME",
            split = ",",
            description = "Treat these as entry points. * and ? are wildcards.")
    private List<NamePattern> kept = new ArrayList<>();

    Usage usage(Program program) {
        return new Usage(program, kept);
    }

    /** A misspelt name would otherwise keep nothing, in silence. */
    void requireMatches(List<Program> programs) {
        List<String> names = programs.stream()
                .flatMap(program -> program.symbols().stream())
                .map(Symbol::name)
                .toList();
        for (NamePattern name : kept) {
            if (names.stream().noneMatch(name::matches)) {
                throw new AnalysisException("--keep " + name + " matches nothing"
                        + Suggestions.didYouMean(name.toString(), names.stream()));
            }
        }
    }
}
