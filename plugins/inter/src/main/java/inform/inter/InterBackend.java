package inform.inter;

import inform.inter.syntax.Parser;
import inform.inter.syntax.Printer;
import inform.inter.write.ProgramWriter;
import inform.ir.ProgramCode;
import inform.model.Program;
import inform.options.Switch;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.Story;
import inform.spi.Target;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes Textual Inter. Every compile loads this class, so it only hands the work on. */
public final class InterBackend implements Backend {
    static final String NAME = "inter";

    /** Called by the service loader. */
    public InterBackend() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Writes Textual Inter, for the machine that -G or -v names";
    }

    /** Conditional compilation, word size and opcodes all depend on a real machine. */
    @Override
    public Target open(CompileContext context) {
        return context.backend(context.options().machine()).open(context);
    }

    @Override
    public boolean wantsPasses() {
        return false;
    }

    @Override
    public Story emit(ProgramCode code, Target target, CompileContext context) {
        warnOfReports(context);
        String text = textOf(code.program(), target, context);
        return new Story(text.getBytes(StandardCharsets.UTF_8), InterFrontEnd.EXTENSION.substring(1), List.of());
    }

    private static void warnOfReports(CompileContext context) {
        List<Switch> reports = List.of(
                Switch.ASSEMBLY,
                Switch.FREQUENCIES,
                Switch.DEBUG_FILE,
                Switch.TRANSCRIPT,
                Switch.STATISTICS,
                Switch.FIND_ABBREVIATIONS,
                Switch.MEMORY_MAP);
        for (Switch report : reports) {
            if (context.options().on(report)) {
                String message = "-" + report.letter() + " reports on a story file: give it when compiling the Inter";
                context.diagnostics().report(Problem.IGNORED_OPTION, SourceMap.NOWHERE, message);
            }
        }
    }

    /** Inter stays as it is, since the model has no room for its types, or for what only another tool can compile. */
    private static String textOf(Program program, Target target, CompileContext context) {
        for (SourceFile file : context.sources().files()) {
            if (file.isMain() && new InterFrontEnd().accepts(file)) {
                return Printer.print(Parser.parse(file, context.diagnostics()));
            }
        }
        return ProgramWriter.write(program, target, context);
    }
}
