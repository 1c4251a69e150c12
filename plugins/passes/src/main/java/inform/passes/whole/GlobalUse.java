package inform.passes.whole;

import inform.ir.AssemblyEffect;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.GlobalAddress;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Variable;
import inform.model.tree.Stmt;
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

    private boolean exposed;

    GlobalUse(ProgramCode code, CallGraph calls, Machine machine, boolean open) {
        this.machine = machine;
        effects = new Effects(machine);
        changedBy = new BitSet[code.program().routines().size()];
        exposed = open || code.program().dataValues().stream().anyMatch(GlobalUse::leadsToGlobals);
        for (RoutineCode routine : calls.calleesFirst()) {
            BitSet changed = scan(routine);
            changedBy[routine.routine().id()] = routine.isOpaque() ? null : changed;
            exposed |= exposesGlobals(routine);
        }
    }

    private @Nullable BitSet scan(RoutineCode routine) {
        BitSet changed = new BitSet();
        boolean bounded = true;
        for (Instruction instruction : routine.instructions()) {
            for (Operand operand : instruction.operands()) {
                if (operand instanceof Global global) {
                    read.set(global.number());
                    written.set(global.number(), routine.isOpaque() || written.get(global.number()));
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

    /** The veneer uses the variables' address only as a bound, and acceleration hands it to the interpreter. */
    private boolean exposesGlobals(RoutineCode routine) {

        boolean accelerates = false;
        for (Instruction instruction : routine.instructions()) {
            if (mayNameAnyVariable(instruction)) {
                return true;
            }
            accelerates |=
                    instruction.op() == Op.ASSEMBLY && effects.effectOf(instruction) == AssemblyEffect.ACCELERATES;
        }
        return areFoundBy(routine) && !accelerates && !routine.routine().isOurs();
    }

    /** Whether a routine gets hold of the variables' address. */
    public boolean areFoundBy(RoutineCode routine) {
        for (Instruction instruction : routine.instructions()) {
            for (Operand operand : instruction.operands()) {
                if (leadsToGlobals(operand) || machine.findsGlobals(instruction)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean mayNameAnyVariable(Instruction instruction) {
        if (instruction.op() != Op.ASSEMBLY) {
            return instruction.op() == Op.RAW_BYTES || instruction.op() == Op.RAW_WORDS;
        }
        Stmt.Assembly line = instruction.assembly();
        return line.opcode().has(Opcode.Trait.NAMES_VARIABLE)
                && instruction.operands().length > 0
                && (line.indirect() || !(instruction.operand(0) instanceof Variable));
    }

    private static boolean leadsToGlobals(Operand operand) {
        Operand base = Instructions.base(operand);
        return base instanceof GlobalAddress
                || base instanceof SystemConstant constant && constant.name().equals("globals_array");
    }

    /** Whether the program may reach it by address, so that any load might read it and any store change it. */
    public boolean isExposed(Global global) {
        return exposed || global.isExposed();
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
            return !effects.onlyReads(instruction);
        }
        if (!effects.mayRunCode(instruction)) {
            return false;
        }
        BitSet changed = changedByCallee(instruction);
        return global.isScratch() || (changed == null ? written : changed).get(global.number());
    }
}
