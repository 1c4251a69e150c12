package inform.driver;

import inform.ir.Instruction;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.ir.lowering.Lowering;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Value;
import inform.options.Options;
import inform.options.Switch;
import inform.options.Trace;
import inform.parser.Linker;
import inform.source.SourceMap;
import inform.spi.Batches;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;

/** Lowers a program's routines, then the veneer routines that they need, then those that these need, and so on. */
final class CodeGeneration {
    private final Program program;
    private final Linker linker;
    private final CompileContext context;
    private final Lowering lowering;
    private final ProgramCode code;

    /** By routine id. */
    private final boolean[] needed;

    /** By routine id, the earliest position that needs it, which is where a fault in supplying it is reported. */
    private final int[] neededAt;

    CodeGeneration(Program program, Target target, Linker linker, CompileContext context) {
        Options options = context.options();
        this.program = program;
        this.linker = linker;
        this.context = context;
        this.lowering = new Lowering(program, target, linker, options.on(Switch.STRICT), options.trace(Trace.RUNTIME));
        this.code = new ProgramCode(program, linker.routine(Program.ENTRY_POINT));
        this.needed = new boolean[program.routines().size()];
        this.neededAt = new int[needed.length];
    }

    ProgramCode lowerAll() {
        note(code.entryPoint(), SourceMap.NOWHERE);
        for (Value value : program.dataValues()) {
            note(value, SourceMap.NOWHERE);
        }
        List<Routine> routines = program.definedRoutines();
        List<Routine> missing = undefinedRoutines();
        lower(routines);
        Routine superclass = linker.routine("RA__Sc");
        linker.trimVeneer(superclass.isDefined() || needed[superclass.id()]);
        for (routines = supply(missing);
                !routines.isEmpty() && !context.diagnostics().hasErrors();
                routines = supply(missing)) {
            lower(routines);
        }
        if (context.options().on(Switch.DEBUG_FILE)) {
            code.rememberLowered();
        }
        return code;
    }

    private List<Routine> undefinedRoutines() {
        List<Routine> undefined = new ArrayList<>();
        for (Routine routine : program.routines()) {
            if (!routine.isDefined()) {
                undefined.add(routine);
            }
        }
        return undefined;
    }

    private List<Routine> supply(List<Routine> missing) {
        List<Routine> supplied = new ArrayList<>();
        for (Routine routine : missing) {
            if (needed[routine.id()] && !routine.isDefined()) {
                linker.supply(routine, neededAt[routine.id()]);
                supplied.add(routine);
            }
        }
        return supplied;
    }

    private void lower(List<Routine> routines) {
        RoutineCode[] lowered = new RoutineCode[routines.size()];
        new Batches(routines.size()) {
            @Override
            protected void run(int from, int to) {
                for (int index = from; index < to; index++) {
                    lowered[index] = lowering.lower(routines.get(index));
                    for (Instruction instruction : lowered[index].instructionArray()) {
                        for (Operand operand : instruction.operands()) {
                            note(operand, instruction.position());
                        }
                    }
                }
            }
        }.runAll(context);
        for (RoutineCode routine : lowered) {
            code.add(routine);
        }
    }

    private void note(Operand operand, int position) {
        if (operand instanceof Routine routine && !routine.isDefined()) {
            noteNeeded(routine.id(), position);
        }
    }

    private synchronized void noteNeeded(int id, int position) {
        needed[id] = true;
        if (neededAt[id] == SourceMap.NOWHERE || position != SourceMap.NOWHERE && position < neededAt[id]) {
            neededAt[id] = position;
        }
    }
}
