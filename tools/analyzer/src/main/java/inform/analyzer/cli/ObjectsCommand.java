package inform.analyzer.cli;

import inform.analyzer.model.Program;
import inform.analyzer.view.ObjectsView;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows the object tree. */
@Command(name = "objects", description = "Show the containment tree when play begins.")
final class ObjectsCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Override
    public Integer call() {
        Program program = load(debugFile);
        noteIfIncomplete(program, "containment");
        return write(new ObjectsView(program));
    }
}
