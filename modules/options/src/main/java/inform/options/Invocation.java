package inform.options;

import inform.source.CompileAborted;
import inform.source.Diagnostic;
import inform.source.Diagnostics;
import inform.source.FileAccess;
import inform.source.SourceLoader;
import inform.source.SourceMap;
import inform.source.WarningPolicy;
import java.util.ArrayList;
import java.util.List;

/**
 * A command line, understood.
 *
 * @param options the options as they stand at its end
 * @param compiles what to compile: its source file, after any that option files name
 * @param requests the help that it asks for
 * @param diagnostics what was wrong with it
 */
public record Invocation(
        Options options, List<Options> compiles, List<Request> requests, List<Diagnostic> diagnostics) {

    /** Copies the lists, so that the value cannot change. */
    public Invocation {
        compiles = List.copyOf(compiles);
        requests = List.copyOf(requests);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Reads command-line arguments, and any option files that they name. */
    public static Invocation parse(List<String> arguments, FileAccess files) {
        Invocation first = parse(arguments, files, WarningPolicy.DEFAULT);
        // What to do with warnings is known only at the end, so complaints need a second reading.
        return first.diagnostics.isEmpty() ? first : parse(arguments, files, first.options.warningPolicy());
    }

    private static Invocation parse(List<String> arguments, FileAccess files, WarningPolicy policy) {
        SourceMap sources = new SourceMap();
        Diagnostics diagnostics = new Diagnostics(sources);
        diagnostics.setPolicy(policy);
        OptionSink sink = new OptionSink(new Choices(), diagnostics);
        CommandParser parser = new CommandParser(sink, new SourceLoader(files, sources, diagnostics), List.of());
        try {
            parser.parseArguments(arguments);
        } catch (CompileAborted e) {
            return new Invocation(new Options(sink.choices), List.of(), List.of(), diagnostics.all());
        }
        Options options = new Options(sink.choices);
        List<Options> compiles = new ArrayList<>(parser.batch());
        if (options.source() != null) {
            compiles.add(options);
        }
        return new Invocation(options, compiles, sink.requests, diagnostics.all());
    }
}
