package inform.ir.lowering;

import inform.ir.CallTrace;
import inform.ir.CodeBuilder;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.ir.Veneer;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;

/** Turns routine trees into IR. One instance serves a whole program, from any number of threads. */
public final class Lowering {
    final Program program;
    final Machine machine;
    final Veneer veneer;
    final Global[] scratch = new Global[Globals.SCRATCH_COUNT];
    private final boolean strict;
    private final int traceLevel;

    /**
     * Prepares to lower a program whose names are all defined.
     *
     * @param strict whether to check at run time for programming errors
     * @param traceLevel whose calls are printed: 0 none, 1 the game's, 2 the library's too, 3 the veneer's too
     */
    public Lowering(Program program, Machine machine, Veneer veneer, boolean strict, int traceLevel) {
        this.program = program;
        this.machine = machine;
        this.veneer = veneer;
        this.strict = strict;
        this.traceLevel = traceLevel;
        for (int index = 0; index < scratch.length; index++) {
            scratch[index] = program.globals().scratch(index);
        }
    }

    public RoutineCode lower(Routine routine) {
        Routine.Definition definition = routine.definition();
        RoutineCode code = new RoutineCode(routine);
        CodeBuilder out = new CodeBuilder(code, program, machine, veneer);
        boolean inVeneer = definition.origin() == Routine.Origin.VENEER;
        RoutineState state = new RoutineState(this, out, strict && !inVeneer, inVeneer);
        out.setPosition(definition.position());
        if (isTraced(routine)) {
            CallTrace.print(routine, machine, out);
        }
        new Statements(state).lower(definition.body());
        if (out.fallsThrough()) {
            out.setPosition(definition.endPosition());
            out.perform(Op.RETURN, Numeral.of(!definition.embedded()));
        }
        out.finish();
        return code;
    }

    private boolean isTraced(Routine routine) {
        Routine.Definition definition = routine.definition();
        boolean byOption =
                traceLevel > definition.origin().ordinal() && !routine.name().equals(Program.ENTRY_POINT);
        return definition.traced() || byOption;
    }
}
