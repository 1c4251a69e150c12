package inform.passes.flow;

import inform.ir.AssemblyEffect;
import inform.ir.Exposure;
import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Instructions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What instructions read, write and disturb, inline assembly included. */
public final class Effects {
    private static final List<Variable> NONE = List.of();

    private final Machine machine;
    private final boolean printingRunsCode;

    public Effects(Machine machine, Exposure exposure) {
        this.machine = machine;
        printingRunsCode = exposure.exposes(Part.CODE_IN_PRINTING);
    }

    /** The variables, the stack among them, that an instruction may write. */
    public static List<Variable> written(Instruction instruction) {
        if (instruction.op() != Op.ASSEMBLY) {
            Variable result = instruction.result();
            return result == null ? NONE : List.of(result);
        }
        List<Variable> written = new ArrayList<>();
        for (Operand result : instruction.assembly().results()) {
            if (result instanceof Variable variable) {
                written.add(variable);
            }
        }
        if (namesVariable(instruction) && instruction.operand(0) instanceof Variable named) {
            written.add(named);
        }
        return written;
    }

    private static boolean namesVariable(Instruction instruction) {
        return instruction.assembly().opcode().has(Opcode.Trait.NAMES_VARIABLE) && instruction.operands().length > 0;
    }

    /** Whether the instruction reads or writes this variable by name. */
    public static boolean mentions(Instruction instruction, Variable variable) {
        return Instructions.indexOf(instruction, variable) >= 0
                || written(instruction).contains(variable);
    }

    public static int pops(Instruction instruction) {
        return Instructions.count(instruction, Stack.TOP);
    }

    public static int pushes(Instruction instruction) {
        if (instruction.op() != Op.ASSEMBLY) {
            return instruction.result() == Stack.TOP ? 1 : 0;
        }
        return Collections.frequency(written(instruction), Stack.TOP);
    }

    /** Whether it depends on the routine that it is in, or uses the stack otherwise than its operands show. */
    public static boolean usesFrame(Instruction instruction) {
        if (instruction.op() != Op.ASSEMBLY) {
            return instruction.op() == Op.IF_GIVEN;
        }
        return instruction.assembly().opcode().has(Opcode.Trait.USES_FRAME)
                || namesVariable(instruction) && instruction.operand(0) == Stack.TOP;
    }

    /** Whether operands can be exchanged for others of equal value, and results are always written in full. */
    public boolean isPlain(Instruction instruction) {
        if (instruction.op() != Op.ASSEMBLY) {
            return true;
        }
        AssemblyEffect effect = effectOf(instruction);
        return (effect == AssemblyEffect.READS || effect == AssemblyEffect.WRITES_MEMORY)
                && !namesVariable(instruction);
    }

    public AssemblyEffect effectOf(Instruction line) {
        return machine.effectOf(line.assembly().opcode());
    }

    /** Whether routines may run during it. */
    public boolean mayRunCode(Instruction instruction) {
        return switch (instruction.op()) {
            case DISCARD, STORE_BYTE, STORE_WORD, PUT_PROPERTY, RANDOM -> false;
            case SET_ATTRIBUTE, CLEAR_ATTRIBUTE, MOVE, REMOVE -> false;
            case PRINT_TEXT, PRINT_STRING, PRINT_NUMBER, PRINT_CHAR -> printingRunsCode;
            case PRINT_ADDRESS, PRINT_OBJECT, NEW_LINE -> printingRunsCode;
            case IF_SAVED, IF_RESTORED -> true;
            case ASSEMBLY -> effectOf(instruction) == AssemblyEffect.UNKNOWN;
            default -> instruction.op().shape() == Op.Shape.EFFECT;
        };
    }

    /** Whether it changes nothing but its results and the stack. */
    public boolean onlyReads(Instruction instruction) {
        return switch (instruction.op()) {
            case DISCARD -> true;
            case IF_SAVED, IF_RESTORED, QUIT -> false;
            case ASSEMBLY -> effectOf(instruction) == AssemblyEffect.READS;
            default -> instruction.op().shape() != Op.Shape.EFFECT;
        };
    }

    /** Whether nothing is lost by dropping it when its result is not wanted. A division may stop the story. */
    public static boolean isDispensable(Instruction instruction) {
        Op op = instruction.op();
        if (op == Op.DIVIDE || op == Op.REMAINDER) {
            return instruction.operand(1) instanceof Numeral divisor && divisor.value() != 0;
        }
        return op.shape() == Op.Shape.PURE || op == Op.LOAD_BYTE || op == Op.LOAD_WORD;
    }
}
