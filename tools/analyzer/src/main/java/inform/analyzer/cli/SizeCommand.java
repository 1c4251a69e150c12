package inform.analyzer.cli;

import inform.analyzer.analysis.Usage;
import inform.analyzer.model.Program;
import inform.analyzer.view.SizeView;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows where the bytes go. */
@Command(name = "size", description = "Show bytes by section, file and definition, and the room left.")
final class SizeCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Option(names = "--top", paramLabel = "N", description = TOP)
    private @Nullable Integer top;

    @Override
    public Integer call() {
        Program program = load(debugFile);
        noteIfIncomplete(program, "retained sizes and the sizes of objects");
        return write(new SizeView(new Usage(program, List.of()), rows(top)));
    }
}
