package inform.analyzer.cli;

import inform.analyzer.analysis.ProgramLoader;
import inform.analyzer.format.Text;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: the story option, and where their output goes. */
abstract class Subcommand implements Callable<Integer> {
    static final String DEBUG_FILE = "The debug file that compiling with -k writes.";

    @Option(
            names = "--story",
            paramLabel = "FILE",
            description =
                    "The story file or Blorb, if it is not beside the debug file. With several debug files, give one for each, in order.")
    private List<Path> stories = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, not standard output.")
    private @Nullable Path output;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    @Spec
    private @Nullable CommandSpec spec;

    private final List<Path> inputs = new ArrayList<>();

    Program load(Path debugFile) {
        return load(List.of(debugFile)).get(0);
    }

    List<Program> load(List<Path> debugFiles) {
        if (!stories.isEmpty() && stories.size() != debugFiles.size()) {
            throw new AnalysisException("give --story once for each debug file, or not at all");
        }
        inputs.addAll(debugFiles);
        inputs.addAll(stories);
        return IntStream.range(0, debugFiles.size())
                .mapToObj(i -> ProgramLoader.load(debugFiles.get(i), stories.isEmpty() ? null : stories.get(i)))
                .toList();
    }

    /** Keeps the output from being written over these files. */
    void protect(List<Path> files) {
        inputs.addAll(files);
    }

    /** Says what a report has to leave out for want of the story file. */
    void noteIfIncomplete(Program program, String missing) {
        if (!program.hasReferences()) {
            note(missing + " cannot be shown: " + program.evidence().description());
        }
    }

    void note(String message) {
        commandLine().getErr().println("i6-analyze: note: " + Text.printable(message));
    }

    int write(String text) {
        if (output == null) {
            commandLine().getOut().print(text);
        } else {
            OutputFile.write(output, text, inputs);
        }
        return 0;
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
