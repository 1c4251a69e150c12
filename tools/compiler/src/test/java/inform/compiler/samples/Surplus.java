package inform.compiler.samples;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Operand;
import inform.model.Routine;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;

/** Runs last, and fails the compile if a call passes more arguments than its callee has locals, unless the source's did. */
public final class Surplus extends Sample implements Pass {
    /** Otherwise the back end would not get the same analysis as in a user's compile. */
    @Override
    public boolean keepsExposure() {
        return true;
    }

    @Override
    public void run(ProgramCode code, Target target, CompileContext context) {
        List<Operand> values = new ArrayList<>();
        code.program().dataValues().forEach(values::add);
        int mostInComputedCall = 0;
        for (RoutineCode caller : code.routines()) {
            for (Instruction instruction : caller.instructions()) {
                List<Operand> operands = List.of(instruction.operands());
                boolean isCall = instruction.op() == Op.CALL;
                values.addAll(operands.subList(isCall ? 1 : 0, operands.size()));
                if (isCall && operands.get(0) instanceof Routine callee) {
                    if (!isAuthors(callee, code) || operands.size() - 1 <= declaredLocals(callee)) {
                        check(caller.routine().name(), callee, operands.size() - 1, code);
                    }
                } else if (isCall) {
                    mostInComputedCall = Math.max(mostInComputedCall, operands.size() - 1);
                }
            }
        }
        for (Operand value : values) {
            if (value instanceof Routine routine && code.codeOf(routine) != null) {
                check("a computed call", routine, Math.min(mostInComputedCall, declaredLocals(routine)), code);
            }
        }
    }

    /** The routines that passes make have no symbols. */
    private static boolean isAuthors(Routine routine, ProgramCode code) {
        return !routine.isOurs() && code.program().symbols().find(routine.name()) != null;
    }

    private static int declaredLocals(Routine routine) {
        return routine.definition().localNames().size();
    }

    private static void check(String caller, Routine callee, int arguments, ProgramCode code) {
        int locals = code.codeOf(callee).localNames().size();
        if (arguments > locals) {
            throw new IllegalStateException(
                    caller + " passes " + arguments + " arguments to " + callee + ", which has " + locals + " locals");
        }
    }
}
