package inform.analyzer.cli;

import inform.analyzer.analysis.Usage;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import inform.analyzer.view.UnusedView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists dead code and data. */
@Command(name = "unused", description = "List dead code and dead data; given several games, what none of them uses.")
final class UnusedCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", arity = "1..*", description = DEBUG_FILE)
    private List<Path> debugFiles = new ArrayList<>();

    @Mixin
    private FileFilter files = new FileFilter();

    @Mixin
    private KeepOption keep = new KeepOption();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            split = ",",
            description = "Only these: routine, global, array, constant, property, attribute, object, class, action.")
    private List<Kind> kinds = new ArrayList<>();

    @Option(names = "--fail-on-unused", description = "Exit with status 1 if anything is listed.")
    private boolean failOnUnused;

    @Override
    public Integer call() {
        List<Program> programs = load(debugFiles);
        programs.forEach(program -> program.requireReferences("unused code"));
        keep.requireMatches(programs);
        files.requireMatches(programs);
        List<Usage> games = programs.stream().map(keep::usage).toList();
        if (!kinds.isEmpty()
                && kinds.stream().noneMatch(kind -> games.stream().allMatch(game -> game.canJudge(kind)))) {
            throw new AnalysisException("--kind " + kinds.get(0) + " matches nothing that can be checked here:"
                    + " that takes a debug file from this version of i6");
        }
        UnusedView view = new UnusedView(
                games, symbol -> files.acceptsAsSource(symbol) && (kinds.isEmpty() || kinds.contains(kindOf(symbol))));
        write(view);
        return failOnUnused && !view.isEmpty() ? Analyze.FELL_SHORT : 0;
    }

    private static Kind kindOf(Symbol symbol) {
        return symbol.kind() == Kind.FAKE_ACTION ? Kind.ACTION : symbol.kind();
    }
}
