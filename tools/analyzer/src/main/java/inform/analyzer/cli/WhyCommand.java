package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.model.Program;
import inform.analyzer.view.WhyView;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Explains why something is alive. */
@Command(name = "why", description = "Show the shortest chain that keeps NAME alive.")
final class WhyCommand extends FormattedCommand {
    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description = "A symbol's name, in any letter case. * and ? are wildcards.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private String debugFile = "";

    @Mixin
    private KeepOption keep = new KeepOption();

    @Override
    public Integer call() {
        boolean swapped = name.endsWith(".dbg") && !debugFile.endsWith(".dbg");
        Program program = load(Path.of(swapped ? name : debugFile));
        program.requireReferences("why anything is alive");
        keep.requireMatches(List.of(program));
        return write(new WhyView(keep.usage(program), new NamePattern(swapped ? debugFile : name).select(program)));
    }
}
