package inform.analyzer.cli;

import inform.analyzer.model.Program;
import inform.analyzer.view.ClassesView;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows inheritance. */
@Command(name = "classes", description = "Show inheritance, with each class's instances.")
final class ClassesCommand extends FormattedCommand {
    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Option(names = "--no-instances", description = "Show the classes alone.")
    private boolean noInstances;

    @Override
    public Integer call() {
        Program program = load(debugFile);
        noteIfIncomplete(program, "inheritance and instances");
        return write(new ClassesView(program, !noInstances));
    }
}
