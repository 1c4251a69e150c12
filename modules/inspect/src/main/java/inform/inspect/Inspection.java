package inform.inspect;

import inform.inspect.explain.Explanation;
import inform.inspect.explain.Page;
import inform.inspect.text.SymbolTables;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Program;
import inform.model.Routine;
import inform.options.Dump;
import inform.options.Options;
import inform.options.Trace;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.source.Suggestions;
import inform.spi.AssemblyLine;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.SideFile;
import inform.spi.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one compile from stage to stage, printing the dumps and tables and gathering the explanation. */
public final class Inspection {
    private final CompileContext context;
    private final Options options;
    private final boolean isInformSource;
    private @Nullable Dumps dumps;
    private @Nullable Explanation explanation;

    /** Only Inform 6 source has tokens that we can show. */
    public Inspection(CompileContext context, boolean isInformSource) {
        this.context = context;
        this.options = context.options();
        this.isInformSource = isInformSource;
    }

    /** The program has been read, perhaps with errors. */
    public void linked(Program program) {
        if (options.trace(Trace.SYMDEF) > 0) {
            new SymbolTables(program, context.sources(), context.out()).definitions();
        }
        if (!isInformSource && options.dumps().stream().anyMatch(dump -> dump.stage() == Dump.Stage.TOKENS)) {
            String message = "--dump=tokens shows only Inform 6 source, which this is not";
            context.diagnostics().report(Problem.IGNORED_OPTION, SourceMap.NOWHERE, message);
        }
    }

    /** Every routine has its IR, and no pass has run. */
    public void lowered(ProgramCode code) {
        for (Table table : Table.values()) {
            if (options.trace(table.trace()) > 0) {
                table.print(code.program(), options.trace(table.trace()), context);
            }
        }
        options.dumps().stream()
                .map(Dump::routine)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(name -> find(name, "--dump", code));
        dumps = new Dumps(code, context);
        dumps.printLowered(isInformSource);
        String explained = options.explain();
        if (explained != null) {
            explanation = new Explanation(find(explained, "--explain", code), code, isInformSource);
        }
    }

    /** A pass has been over the whole program. */
    public void passRan(Pass pass) {
        if (dumps != null) {
            dumps.printChanges(pass);
        }
        if (explanation != null) {
            explanation.passRan(pass);
        }
    }

    /** The back end has made this of a routine. */
    public void assembled(Routine routine, List<AssemblyLine> lines) {
        if (explanation != null && explanation.routine() == routine) {
            explanation.setAssembly(lines);
        }
    }

    /** Returns the story, with the explanation among its side files if one was asked for. */
    public Story finish(Story story) {
        if (explanation == null) {
            return story;
        }
        List<SideFile> sideFiles = new ArrayList<>(story.sideFiles());
        sideFiles.add(new Page(explanation, options, context.sources()));
        return new Story(story.bytes(), story.extension(), sideFiles);
    }

    private Routine find(String name, String option, ProgramCode code) {
        List<String> names = new ArrayList<>();
        for (RoutineCode each : code.routines()) {
            if (each.routine().name().equalsIgnoreCase(name)) {
                return each.routine();
            }
            names.add(each.routine().name());
        }
        String message = option + " names \"" + name + "\", but the program has no such routine";
        throw context.diagnostics()
                .fatal(Problem.BAD_OPTION, SourceMap.NOWHERE, message, Suggestions.didYouMean(name, names));
    }
}
