package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.format.Text;
import inform.analyzer.model.AnalysisException;
import java.io.PrintWriter;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top-level command: routes to a subcommand, and turns failures into messages. */
@Command(
        name = "i6-analyze",
        mixinStandardHelpOptions = true,
        customSynopsis = "i6-analyze [COMMAND] [OPTION...] gameinfo.dbg",
        description =
                "Finds calls, dead code, inheritance, sizes and coverage in an Inform game, from the debug file that compiling with -k writes.",
        footer =
                "%nSee 'i6-analyze COMMAND --help' for its options.%nExit status: 0, 1 for --fail-on-unused or --fail-under, or 2 on an error.")
public final class Analyze {
    static final int FELL_SHORT = 1;

    private static final int FAILED = 2;
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");
    private static final String DEFAULT_COMMAND = "summary";

    private Analyze() {}

    /** Runs one command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commandLine = commandLine().setOut(out).setErr(err);
        if (arguments.length == 0) {
            commandLine.usage(err);
            return FAILED;
        }
        try {
            return commandLine.execute(commandFirst(
                    List.of(arguments), commandLine.getSubcommands().keySet()));
        } catch (OutOfMemoryError e) {
            return fail(err, "out of memory; give Java a larger heap, with I6_JAVA_OPTS=-Xmx2g for example");
        }
    }

    private static CommandLine commandLine() {
        CommandLine commandLine = new CommandLine(new Analyze());
        String version = "i6-analyze "
                + Optional.ofNullable(Analyze.class.getModule().getDescriptor())
                        .flatMap(ModuleDescriptor::rawVersion)
                        .orElse("(unpackaged)");
        commandLine.getCommandSpec().version(version);
        for (Subcommand command : List.of(
                new SummaryCommand(),
                new UnusedCommand(),
                new CallsCommand(),
                new WhyCommand(),
                new ClassesCommand(),
                new ObjectsCommand(),
                new SizeCommand(),
                new DiffCommand(),
                new CoverageCommand(),
                new ProfileCommand(),
                new ReportCommand())) {
            commandLine.addSubcommand(command);
        }
        return commandLine
                .registerConverter(NamePattern.class, NamePattern::new)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, unused) -> fail(
                        problem.getCommandLine().getErr(),
                        problem.getMessage() + "; see '"
                                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'"))
                .setExecutionExceptionHandler((problem, command, unused) -> fail(
                        command.getErr(),
                        problem instanceof AnalysisException
                                ? String.valueOf(problem.getMessage())
                                : "internal error: " + problem));
    }

    /** Lets options come before the command, and supplies the default command. */
    private static String[] commandFirst(List<String> arguments, Set<String> commands) {
        List<String> ordered = new ArrayList<>(arguments);
        Optional<String> named = arguments.stream().filter(commands::contains).findFirst();
        named.ifPresent(ordered::remove);
        if (named.isPresent() || !OWN_OPTIONS.contains(arguments.get(0))) {
            ordered.add(0, named.orElse(DEFAULT_COMMAND));
        }
        return ordered.toArray(String[]::new);
    }

    private static int fail(PrintWriter err, String message) {
        err.println("i6-analyze: error: " + Text.printable(message));
        return FAILED;
    }
}
