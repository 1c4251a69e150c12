package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Routine;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.flow.Frames;
import inform.passes.locals.Allocation;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules for changes that add locals to a routine, as inlining does, and the taking back of one that fails. */
public final class Inlining {
    /** A frame may grow by less than the smallest frame, so that no chain of calls needs twice the stack. */
    private static final int MAX_ADDED_LOCALS = 6;

    private static final int MAX_ADDED_IF_RECURSIVE = 1;

    private final ProgramAnalysis analysis;
    private final Map<Routine, Boolean> movable = new ConcurrentHashMap<>();

    public Inlining(ProgramAnalysis analysis) {
        this.analysis = analysis;
    }

    /** The code that a call runs, if that could stand in its place; otherwise null. */
    @Nullable
    RoutineCode calleeOf(Instruction call, RoutineCode caller) {
        Routine routine = Instructions.callee(call);
        RoutineCode callee = routine == null ? null : analysis.code().codeOf(routine);
        if (callee == null
                || callee == caller
                || caller.routine() == analysis.code().entryPoint()
                || caller.localNames().size() + callee.localNames().size() >= Local.LIMIT) {
            return null;
        }
        Boolean known = movable.get(routine);
        return (known != null ? known : movable.computeIfAbsent(routine, unused -> isMovable(callee))) ? callee : null;
    }

    private boolean isMovable(RoutineCode callee) {
        return analysis.mayChangeFrames()
                && !analysis.calls().mayBeAccelerated(callee.routine())
                && callee.routine() != analysis.code().entryPoint()
                && Frames.isSelfContained(callee);
    }

    /** The most locals that a routine may end up with. One that calls itself may go deep, so it gets few more. */
    private int localLimit(RoutineCode caller) {
        int own = caller.routine().definition().localNames().size();
        if (caller.routine() == analysis.code().entryPoint()) {
            // It may run with no frame of its own.
            return own;
        }
        return analysis.calls().isRecursive(caller.routine()) ? own + MAX_ADDED_IF_RECURSIVE : own + MAX_ADDED_LOCALS;
    }

    /** Makes a change and tidies up after it. It is taken back unless the locals fit and the result is accepted. */
    public boolean attempt(RoutineCode caller, Runnable change, Predicate<RoutineCode> accepted) {
        List<Instruction> instructions = caller.instructions();
        List<String> names = caller.localNames();
        change.run();
        Tidying.apply(caller, analysis);
        if (Allocation.apply(caller, analysis, localLimit(caller))
                && Sizes.of(caller, analysis.machine()) <= Sizes.MAX_GROWN_ROUTINE
                && accepted.test(caller)) {
            analysis.code().deepenStack();
            return true;
        }
        caller.setInstructions(instructions);
        caller.setLocalNames(names);
        return false;
    }
}
