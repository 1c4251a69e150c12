package inform.ir;

import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many temporaries are on the stack before each instruction of a routine. Compiled statements always have an
 * answer, which lets a back end keep temporaries in registers. Assembly may push in a loop, or reach into the stack.
 */
public final class StackDepths {
    /** The depth before an instruction that cannot run. */
    public static final int UNREACHED = -1;

    private final Instruction[] instructions;
    private final int[] depths;
    private final int[] labelPlaces;
    private final int[] pending;
    private int pendingCount;
    private @Nullable Fault fault;

    private StackDepths(RoutineCode code) {
        instructions = code.instructionArray();
        depths = new int[instructions.length + 1];
        pending = new int[instructions.length + 1];
        labelPlaces = new int[code.labelCount()];
        Arrays.fill(depths, UNREACHED);
        for (int index = 0; index < instructions.length; index++) {
            if (instructions[index].op() == Op.LABEL) {
                labelPlaces[instructions[index].target().id()] = index;
            }
        }
    }

    /** Of a routine whose labels are sound. */
    public static StackDepths of(RoutineCode code) {
        StackDepths result = new StackDepths(code);
        result.reach(0, 0);
        while (result.pendingCount > 0 && result.fault == null) {
            result.step(result.pending[--result.pendingCount]);
        }
        return result;
    }

    /** Whether every instruction has one depth, and none pops what is not there. */
    public boolean areKnown() {
        return fault == null;
    }

    /** The depth before the instruction with this index, or {@link #UNREACHED}, if the depths {@link #areKnown}. */
    public int before(int index) {
        return depths[index];
    }

    @Nullable
    Fault fault() {
        return fault;
    }

    private void step(int index) {
        Instruction instruction = instructions[index];
        int depth = depths[index];
        for (Operand operand : instruction.operands()) {
            depth -= operand == Stack.TOP ? 1 : 0;
        }
        boolean isAssembly = instruction.op() == Op.ASSEMBLY;
        if (depth < 0) {
            fault = new Fault(index, "it pops more than the stack holds");
        } else if (isAssembly && hidesItsUseOfTheStack(instruction)) {
            fault = new Fault(index, "its use of the stack is not known");
        }
        depth += instruction.result() == Stack.TOP ? 1 : 0;
        for (Operand result : isAssembly ? instruction.assembly().results() : List.<Operand>of()) {
            depth += result == Stack.TOP ? 1 : 0;
        }
        if (instruction.hasTarget()
                && instruction.op() != Op.LABEL
                && !instruction.target().returns()) {
            reach(labelPlaces[instruction.target().id()], depth);
        }
        if (!instruction.endsFlow()) {
            reach(index + 1, depth);
        }
    }

    private static boolean hidesItsUseOfTheStack(Instruction line) {
        Opcode opcode = line.assembly().opcode();
        return opcode.has(Opcode.Trait.USES_FRAME)
                || opcode.has(Opcode.Trait.OPAQUE)
                || opcode.has(Opcode.Trait.NAMES_VARIABLE)
                        && Arrays.asList(line.operands()).contains(Stack.TOP);
    }

    private void reach(int index, int depth) {
        if (depths[index] == UNREACHED) {
            depths[index] = depth;
            if (index < instructions.length) {
                pending[pendingCount++] = index;
            }
        } else if (depths[index] != depth && fault == null && index < instructions.length) {
            fault = new Fault(
                    index, "the stack holds " + depths[index] + " on one way here and " + depth + " on another");
        }
    }
}
