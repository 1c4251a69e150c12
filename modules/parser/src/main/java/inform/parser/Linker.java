package inform.parser;

import inform.ir.Veneer;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.parser.check.PropertySlips;
import inform.parser.check.UndefinedNames;
import inform.parser.check.UnusedNames;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.directive.DirectiveParser;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Completes a program that a front end has read: it supplies the veneer, and checks that every name has a meaning. */
public final class Linker implements Veneer {
    private static final String MAIN = "Main";

    private final Program program;
    private final Target target;
    private final CompileContext context;
    private final UndefinedNames undefinedNames;
    private final DirectiveParser parser;
    private final Map<String, Routine> veneer = new HashMap<>();

    public Linker(Program program, Target target, CompileContext context) {
        this.program = program;
        this.target = target;
        this.context = context;
        this.undefinedNames = new UndefinedNames(program, context.options(), context.sources(), context.diagnostics());
        this.parser = new DirectiveParser(new Parsing(program, target, context));
    }

    /** Gives each veneer routine that the program has not replaced a symbol, then checks and resolves every name. */
    public void link(SourceFile main) {
        for (String name : target.veneerRoutines()) {
            veneer.put(name, declare(name));
        }
        checkMain(main);
        List<Value> entryPoints = new ArrayList<>(veneer.values());
        entryPoints.add(program.symbols().mention(MAIN));
        undefinedNames.checkProgram(entryPoints);
        // After an error some code is missing, and with it perhaps the only use of a name.
        if (!context.diagnostics().hasErrors()) {
            UnusedNames.check(program, context.sources(), context.diagnostics());
            new PropertySlips(program, context.sources(), context.diagnostics()).check();
        }
        program.resolveData();
    }

    private Routine declare(String name) {
        Symbol symbol = program.symbols().mention(name);

        if (symbol.isDefined() && Constants.known(symbol) instanceof Routine replacement) {
            VeneerHints.noteReplaced(name, program.symbols());
            return replacement;
        }
        Routine routine = program.addRoutine(name);
        if (!symbol.isDefined()) {
            symbol.define(Symbol.Kind.ROUTINE, routine, SourceMap.NOWHERE);
        }
        return routine;
    }

    private void checkMain(SourceFile file) {
        Symbol main = program.symbols().mention(MAIN);
        main.markUsed(SourceMap.NOWHERE);
        if (main.kind() != Symbol.Kind.ROUTINE && !main.isExcused()) {
            int position = main.isDefined() ? main.position() : file.base() + Math.max(0, file.length() - 1);
            context.diagnostics()
                    .report(
                            Problem.UNDEFINED_NAME,
                            position,
                            "The program has nowhere to start: define a routine called Main, or include a library that does");
        }
    }

    @Override
    public Routine routine(String name) {
        return Objects.requireNonNull(veneer.get(name), name);
    }

    /** Tells the veneer what the program can do without. Call it before the first {@link #supply}. */
    public void trimVeneer(boolean usesSuperclass) {
        VeneerHints.noteUnusedFeatures(usesSuperclass, program.symbols());
    }

    /** Reads the source of a veneer routine that has turned out to be needed, at a position or nowhere. */
    public void supply(Routine routine, int neededAt) {
        Symbol symbol = program.symbols().mention(routine.name());
        if (symbol.meaning() != routine) {
            String message = "\"" + symbol
                    + "\" is the name of a veneer routine that this program needs, so it must be a routine";
            context.diagnostics().report(Problem.DUPLICATE_NAME, symbol.position(), message);
            return;
        }

        parser.read(context.sources().addVeneer(routine.name(), target.veneerSource(routine.name()), neededAt));
        undefinedNames.checkRoutine(routine);
    }
}
