package inform.passes.whole;

import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Variable;
import inform.passes.code.Instructions;
import inform.passes.flow.Effects;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which global variables the program reads and writes, and which each routine may change. */
public final class GlobalUse {
    private final Effects effects;
    private final Machine machine;
    private final BitSet read = new BitSet();
    private final BitSet written = new BitSet();

    /** By routine id: what a call may change, or null for anything. */
    private final @Nullable BitSet[] changedBy;

    private final boolean areAllExposed;
    private final boolean isInterrupted;

    GlobalUse(ProgramCode code, CallGraph calls, ProgramAnalysis analysis, boolean open) {
        machine = analysis.machine();
        effects = analysis.effects();
        isInterrupted = analysis.exposure().exposes(Part.INTERRUPTS);
        areAllExposed = open || isInterrupted || analysis.exposure().exposes(Part.GLOBALS);
        changedBy = new BitSet[code.program().routines().size()];
        for (RoutineCode routine : calls.calleesFirst()) {
            BitSet changed = scan(routine);
            changedBy[routine.routine().id()] = routine.isOpaque() ? null : changed;
        }
    }

    private @Nullable BitSet scan(RoutineCode routine) {
        BitSet changed = new BitSet();
        boolean bounded = true;
        for (Instruction instruction : routine.instructionArray()) {
            for (Operand operand : instruction.operands()) {
                if (operand instanceof Global global) {
                    read.set(global.number());
                    if (routine.isOpaque()) {
                        written.set(global.number());
                    }
                }
            }
            for (Variable variable : Effects.written(instruction)) {
                if (variable instanceof Global global) {
                    changed.set(global.number());
                    written.set(global.number());
                }
            }
            BitSet byCallee = changedByCallee(instruction);
            if (byCallee != null) {
                changed.or(byCallee);
            } else {
                bounded &= !effects.mayRunCode(instruction);
            }
        }
        return bounded ? changed : null;
    }

    private @Nullable BitSet changedByCallee(Instruction instruction) {
        Routine callee = Instructions.callee(instruction);
        return callee == null || callee.id() >= changedBy.length ? null : changedBy[callee.id()];
    }

    /** Whether the program may reach it by address, so that any load might read it and any store change it. */
    public boolean isExposed(Global global) {
        return areAllExposed || global.isExposed();
    }

    /** Whether an instruction changes memory by naming a variable that a load may read. */
    public boolean writesExposed(Instruction instruction) {
        for (Variable variable : Effects.written(instruction)) {
            if (variable instanceof Global global && isExposed(global)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a routine may run between any two instructions, and change any variable or memory. */
    public boolean isInterrupted() {
        return isInterrupted;
    }

    /** Whether it keeps its initial value for ever. */
    public boolean isConstant(Global global) {
        return !isExposed(global) && !global.isScratch() && !written.get(global.number());
    }

    /** Whether nothing ever looks at it. */
    public boolean isUnread(Global global) {
        return !isExposed(global) && !read.get(global.number()) && !machine.watches(global);
    }

    /** Whether an instruction may change a variable other than by naming it as a result. */
    public boolean mayChange(Instruction instruction, Global global) {
        if (isExposed(global)) {
            return !effects.onlyReads(instruction) || isInterrupted && !global.isScratch();
        }
        if (!effects.mayRunCode(instruction)) {
            return false;
        }
        BitSet changed = changedByCallee(instruction);
        return global.isScratch() || (changed == null ? written : changed).get(global.number());
    }
}
