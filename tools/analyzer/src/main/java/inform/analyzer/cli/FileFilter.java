package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose symbols by where they are defined. */
final class FileFilter {
    @Option(
            names = {"--file", "--only"},
            paramLabel = "FILE",
            split = ",",
            description = "Only what these define: game, library, veneer, or a file's name, with * and ?.")
    private List<NamePattern> included = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "FILE", split = ",", description = "Leave out what these define.")
    private List<NamePattern> excluded = new ArrayList<>();

    boolean accepts(Symbol symbol) {
        return (included.isEmpty() || matches(included, symbol)) && !matches(excluded, symbol);
    }

    /** As {@link #accepts}, but the veneer has to be asked for. */
    boolean acceptsAsSource(Symbol symbol) {
        return accepts(symbol) && !(included.isEmpty() && symbol.place().origin() == Origin.VENEER);
    }

    /** A misspelt file would otherwise look like a clean result. */
    void noteUnmatched(List<Program> programs, Subcommand command) {
        included.stream()
                .filter(file -> programs.stream()
                        .flatMap(program -> program.symbols().stream())
                        .noneMatch(symbol -> file.matches(symbol.place())))
                .forEach(file -> command.note("--file " + file + " matches no file"));
    }

    private static boolean matches(List<NamePattern> files, Symbol symbol) {
        return files.stream().anyMatch(file -> file.matches(symbol.place()));
    }
}
