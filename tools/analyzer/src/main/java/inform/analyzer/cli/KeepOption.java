package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.analysis.Usage;
import inform.analyzer.model.Program;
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
    void noteUnmatched(List<Program> programs, Subcommand command) {
        kept.stream()
                .filter(name -> programs.stream()
                        .flatMap(program -> program.symbols().stream())
                        .noneMatch(symbol -> name.matches(symbol.name())))
                .forEach(name -> command.note("--keep " + name + " matches nothing"));
    }
}
