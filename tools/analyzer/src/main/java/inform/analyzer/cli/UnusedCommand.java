package inform.analyzer.cli;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Program;
import inform.analyzer.view.UnusedView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists dead code and data. */
@Command(name = "unused", description = "List what no root reaches; given several games, what none of them uses.")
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
            description = "Only these: routine, global, array, constant, property, attribute, object, class.")
    private List<Kind> kinds = new ArrayList<>();

    @Option(names = "--fail-on-unused", description = "Exit with status 1 if anything is listed.")
    private boolean failOnUnused;

    @Override
    public Integer call() {
        List<Program> programs = load(debugFiles);
        programs.forEach(program -> program.requireReferences("unused code"));
        keep.noteUnmatched(programs, this);
        files.noteUnmatched(programs, this);
        UnusedView view = new UnusedView(
                programs.stream().map(keep::usage).toList(),
                symbol -> files.acceptsAsSource(symbol) && (kinds.isEmpty() || kinds.contains(symbol.kind())));
        write(view);
        return failOnUnused && !view.isEmpty() ? Analyze.FOUND_UNUSED : 0;
    }
}
